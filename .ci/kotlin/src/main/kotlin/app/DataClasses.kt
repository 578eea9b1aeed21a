package app

import dev.loupe.Deep
import dev.loupe.Optics
import dev.loupe.optic.OpticException
import dev.loupe.testing.OpticLaws
import dev.loupe.testing.Subject

@JvmInline
value class Code(val text: String) {
    init {
        require(text.isNotEmpty())
    }
}

data class Address(val city: String, val zip: Int = 0)

data class Member(val name: String, val address: Address, val tags: List<String>) {
    init {
        require(name.isNotEmpty()) { "no name" }
    }

    val initial = name.take(1)
    val shout by lazy { "$name!" }
    var visits = 0
}

data class Team(val code: Code, val title: String, val members: List<Member>)

sealed class Event(open val id: String)

data class Renamed(override val id: String, var to: String) : Event(id)

private fun member(name: String, city: String = "Oslo") = Member(name, Address(city), listOf("t"))

private fun team(name: String) = Team(Code("c"), "team", listOf(member(name), member("Cy")))

private inline fun <reified S : Any> text(path: String) =
    Optics.path(S::class.java, path, String::class.java)

fun checkDataClasses() {
    val ann = member("Ann").apply { visits = 3 }
    check(ann.shout == "Ann!")

    val moved = text<Member>("address.city").set(ann, "Rome")
    check(moved == ann.copy(address = ann.address.copy(city = "Rome")) && moved.tags === ann.tags)
    check(Optics.path("tags").push(ann, "u").tags == listOf("t", "u"))

    val bo = text<Member>("name").set(ann, "Bo")
    check(bo.initial == "B" && bo.shout == "Bo!" && bo.visits == 3)
    check(runCatching { text<Member>("name").set(ann, "") }.exceptionOrNull()?.message == "no name")
    isNotAllowed { text<Member>("initial").set(ann, "X") }

    val team = team("Ann")
    val renamed = text<Team>("members[0].name").set(team, "Bo")
    check(renamed == team("Bo") && renamed.members[1] === team.members[1])
    check(text<Team>("code").get(team) == "c")
    isNotAllowed { text<Team>("code").set(team, "") }

    check(text<Event>("id").set(Renamed("1", "a"), "2") == Renamed("2", "a"))
    check(text<Event>("to").set(Renamed("1", "a"), "b") == Renamed("1", "b"))
    check(Optics.of(Team::class.java).everywhere(Address::class.java).getAll(team).size == 2)
    check(Deep.flatten(mapOf("lead" to ann)) == mapOf("lead" to ann))

    Laws().run()
    println("Data classes work by checked path, and keep the optic laws")
}

private fun isNotAllowed(write: () -> Any) {
    val refusal = runCatching(write).exceptionOrNull()
    check(refusal is OpticException && refusal.kind() == OpticException.Kind.NOT_ALLOWED) {
        "Expected NOT_ALLOWED, but got $refusal"
    }
}

private class Laws : OpticLaws() {
    override fun subjects(): List<Subject<*, *>> =
        listOf(
            subject("name") { member(it) },
            subject("address.city") { member("Ann", it) },
            subject("members[0].name") { team(it) },
            subject("id") { Renamed(it, "a") },
        )

    private inline fun <reified S : Any> subject(path: String, crossinline make: (String) -> S) =
        Subject.of(text<S>(path), { make("w${it.nextInt(50)}") }, { "w${it.nextInt(50)}" })

    fun run() {
        for (seed in 1L..20L) {
            whatIsSetIsRead(seed)
            writingWhatIsThereGivesTheSameRoot(seed)
            theLastSetWins(seed)
            updatesVisitEachFocusOnceAndCompose(seed)
            readsAgree(seed)
            theInputStaysAndUntouchedBranchesAreShared(seed)
            anEditAndAPatchGiveWhatTheWriteGives(seed)
        }
    }
}
