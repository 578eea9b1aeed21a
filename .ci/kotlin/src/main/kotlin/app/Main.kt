package app

import dev.loupe.Optics
import dev.loupe.optic.OpticException

data class User(val name: String, val age: Int)

@JvmRecord data class Point(val x: Int, val y: Int)

fun main() {
    isRefused { Optics.lens(User::name) }
    isRefused { Optics.lens(Point::x) }

    val name = Optics.lens(User::name) { user: User, value: String -> user.copy(name = value) }
    val ann = User("Ann", 30)
    check(name.get(ann) == "Ann")
    check(name.set(ann, "Bo") == User("Bo", 30))
    check(name.update(ann) { it + "a" } == User("Anna", 30))
    check(name.set(ann, "Ann") === ann)
    println("Kotlin's references are refused, and the two-argument lens works")

    checkDataClasses()
}

private fun isRefused(build: () -> Any) {
    val refusal = runCatching(build).exceptionOrNull()
    check(refusal is OpticException) { "Expected an OpticException, but got $refusal" }
    check(refusal.kind() == OpticException.Kind.UNSUPPORTED) { "${refusal.kind()}: $refusal" }
    check("Kotlin" in refusal.message.orEmpty()) { "The message does not name Kotlin: $refusal" }
    check("Optics.path(User::class.java" in refusal.message.orEmpty()) { "No remedy: $refusal" }
}
