package dev.loupe.immutables;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.AutoValues.Book;
import dev.loupe.immutables.fixtures.AutoValues.Shelf;
import dev.loupe.immutables.fixtures.ImmutableAccount;
import dev.loupe.immutables.fixtures.ImmutableNoWithers;
import dev.loupe.immutables.fixtures.Invoice;
import dev.loupe.immutables.fixtures.Lomboks.City;
import dev.loupe.immutables.fixtures.Lomboks.Dog;
import dev.loupe.immutables.fixtures.Lomboks.Draft;
import dev.loupe.immutables.fixtures.Lomboks.Form;
import dev.loupe.immutables.fixtures.Lomboks.Label;
import dev.loupe.immutables.fixtures.Lomboks.Team;
import dev.loupe.immutables.fixtures.Person;
import dev.loupe.immutables.fixtures.Styles.AbstractInvoice;
import dev.loupe.immutables.fixtures.Styles.Account;
import dev.loupe.immutables.fixtures.Styles.Hidden;
import dev.loupe.immutables.fixtures.Styles.NoWithers;
import dev.loupe.immutables.fixtures.Written.Parcel;
import dev.loupe.optic.Traversal;
import dev.loupe.testing.OpticLaws;
import dev.loupe.testing.Subject;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

class LawsTest extends OpticLaws {
  private record Library(ImmutableMap<String, Book> books, Map<String, Person> staff, Team team) {}

  @Override
  protected List<Subject<?, ?>> subjects() {
    return Stream.of(immutables(), others(), guava()).flatMap(List::stream).toList();
  }

  private static List<Subject<?, ?>> immutables() {
    return List.of(
        text(Optics.lens(Person::name), Samples::person),
        text(Optics.of(Person.class).optional(Person::nickname), Samples::person),
        text(Optics.of(Person.class).nullable(Person::note), Samples::person),
        text(Optics.of(Person.class).each(Person::tags), Samples::person),
        text(Optics.path(Person.class, "manager.name", String.class), s -> Samples.managed("x", s)),
        Subject.of(
            Optics.of(Person.class).key(Person::scores, "go"),
            random -> Samples.person(word(random)),
            Random::nextInt),
        text(
            Optics.lens(Account::getOwner),
            s -> ImmutableAccount.builder().owner(s).active(true).uRL("u").build()),
        text(
            Optics.of(AbstractInvoice.class).index(AbstractInvoice::lines, 0),
            s -> Invoice.builder().setTotal(1).setPaid(0).addLines(s, s).putTaxes(s, 1).build()),
        text(Optics.lens(NoWithers::name), s -> ImmutableNoWithers.builder().name(s).build()),
        text(Optics.lens(Hidden::name), s -> Hidden.of(s, 1)));
  }

  private static List<Subject<?, ?>> others() {
    return List.of(
        text(Optics.lens(City::getName), s -> new City(s, true, false, List.of("d"))),
        text(Optics.lens(Team::getName), Samples::team),
        text(Optics.of(Team.class).index(Team::getMembers, -1), Samples::team),
        text(Optics.lens(Dog::getName), s -> Dog.builder().name(s).tricks(1).build()),
        text(Optics.lens(Form::getTitle), s -> Form.builder().title(s).build()),
        text(Optics.lens(Label::getText), s -> Label.builder().text(s).size(1).build()),
        text(Optics.lens(Draft::getTitle), s -> new Draft(s, "body")),
        text(Optics.lens(Book::title), Samples::book),
        text(Optics.of(Book.class).optional(Book::subtitle), Samples::book),
        text(Optics.path("label", String.class), s -> Shelf.of(s, "item")),
        text(Optics.lens(Parcel::getCode), s -> new Parcel(s, 1, null)),
        text(Optics.of(Parcel.class).optional(Parcel::getNote), s -> new Parcel(s, 1, s)),
        text(
            Optics.traversal("books.*.authors[0]", String.class),
            s ->
                new Library(
                    ImmutableMap.of("a", Samples.book(s), "b", Samples.book("b")),
                    Map.of("p", Samples.person(s)),
                    Samples.team(s))));
  }

  private static List<Subject<?, ?>> guava() {
    Traversal<Object, String> key = Optics.path("k", String.class);
    Traversal<Object, String> every = Optics.traversal("*", String.class);
    return List.of(
        text(Optics.path("[1]", String.class), s -> ImmutableList.of(List.of(s), s)),
        text(every, ImmutableSet::of),
        text(every, s -> ImmutableSortedSet.<String>reverseOrder().add(s).build()),
        text(every, s -> ImmutableMultiset.of(s, s)),
        text(key, s -> ImmutableMap.of("j", List.of(s), "k", s)),
        text(key, s -> ImmutableMap.of("j", s)),
        text(key, s -> ImmutableBiMap.of("j", "other", "k", s)),
        text(key, s -> ImmutableSortedMap.<String, String>reverseOrder().put("j", s).build()));
  }

  private static <S> Subject<S, String> text(Traversal<S, String> optic, Function<String, S> make) {
    return Subject.of(optic, random -> make.apply(word(random)), LawsTest::word);
  }

  private static String word(Random random) {
    return "w" + random.nextInt(50);
  }
}
