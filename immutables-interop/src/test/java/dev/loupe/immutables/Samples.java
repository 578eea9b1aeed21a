package dev.loupe.immutables;

import com.google.common.collect.ImmutableList;
import dev.loupe.immutables.fixtures.AutoValues.Book;
import dev.loupe.immutables.fixtures.ImmutablePerson;
import dev.loupe.immutables.fixtures.Lomboks.Team;
import dev.loupe.immutables.fixtures.Person;
import java.util.List;

/** Values that several tests start from, made without Loupe. */
final class Samples {
  private Samples() {}

  static ImmutablePerson person(String name) {
    return ImmutablePerson.builder()
        .name(name)
        .age(30)
        .addTags("a", "b")
        .addRoles("admin", "user")
        .putScores("go", 1)
        .putScores("chess", 2)
        .build();
  }

  static Person managed(String name, String manager) {
    return person(name).withManager(person(manager));
  }

  static Team team(String name) {
    return Team.builder()
        .name(name)
        .size(2)
        .member("a")
        .member("b")
        .score("go", 1)
        .notes(List.of("n"))
        .build();
  }

  static Book book(String title) {
    return Book.builder()
        .setTitle(title)
        .setPages(9)
        .setAuthors(ImmutableList.of("a", "b"))
        .build();
  }
}
