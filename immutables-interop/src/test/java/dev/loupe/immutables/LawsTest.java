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
import dev.loupe.immutables.fixtures.Constructed.Contact;
import dev.loupe.immutables.fixtures.Constructed.Login;
import dev.loupe.immutables.fixtures.Constructed.Money;
import dev.loupe.immutables.fixtures.Constructed.Purchase;
import dev.loupe.immutables.fixtures.Constructed.Sku;
import dev.loupe.immutables.fixtures.ImmutableAccount;
import dev.loupe.immutables.fixtures.ImmutableNoWithers;
import dev.loupe.immutables.fixtures.ImmutableOtherBoth;
import dev.loupe.immutables.fixtures.ImmutableOtherBuild;
import dev.loupe.immutables.fixtures.ImmutableOtherWith;
import dev.loupe.immutables.fixtures.ImmutableOtherWithAlone;
import dev.loupe.immutables.fixtures.Invoice;
import dev.loupe.immutables.fixtures.Lomboks.City;
import dev.loupe.immutables.fixtures.Lomboks.Dog;
import dev.loupe.immutables.fixtures.Lomboks.Draft;
import dev.loupe.immutables.fixtures.Lomboks.Form;
import dev.loupe.immutables.fixtures.Lomboks.Label;
import dev.loupe.immutables.fixtures.Lomboks.Team;
import dev.loupe.immutables.fixtures.Person;
import dev.loupe.immutables.fixtures.RareStyles.Constant;
import dev.loupe.immutables.fixtures.RareStyles.Crate;
import dev.loupe.immutables.fixtures.RareStyles.Created;
import dev.loupe.immutables.fixtures.RareStyles.Done;
import dev.loupe.immutables.fixtures.RareStyles.Lazy;
import dev.loupe.immutables.fixtures.RareStyles.OtherBoth;
import dev.loupe.immutables.fixtures.RareStyles.OtherBuild;
import dev.loupe.immutables.fixtures.RareStyles.OtherWith;
import dev.loupe.immutables.fixtures.RareStyles.OtherWithAlone;
import dev.loupe.immutables.fixtures.RareStyles.PrefixedBuilder;
import dev.loupe.immutables.fixtures.RareStyles.PrefixedWither;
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
    return Stream.of(immutables(), others(), constructed(), rareStyles(), guava())
        .flatMap(List::stream)
        .toList();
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

  private static List<Subject<?, ?>> constructed() {
    Function<String, Purchase> purchase =
        s -> new Purchase(new Login(s, "p"), new Money(1, s), List.of(new Login(s, "q")));
    return List.of(
        text(Optics.lens(Money::getCurrency), s -> new Money(1, s)),
        text(Optics.lens(Sku::getCode), s -> Sku.of(s, 1)),
        text(Optics.lens(Contact::getEmail), Contact::named),
        text(Optics.of(Contact.class).optional(Contact::getNote), Contact::named),
        text(Optics.path(Purchase.class, "login.user", String.class), purchase),
        text(Optics.traversal("witnesses.*.user", String.class), purchase),
        text(Optics.of(Purchase.class).everywhere(String.class), purchase));
  }

  private static List<Subject<?, ?>> rareStyles() {
    return List.of(
        text(Optics.lens(PrefixedWither::getName), s -> new PrefixedWither(s, true)),
        text(Optics.lens(PrefixedBuilder::getName), s -> PrefixedBuilder.builder().name(s).build()),
        text(Optics.lens(Created::getName), s -> Created.builder().name(s).create()),
        text(Optics.lens(Done::getName), s -> Done.builder().name(s).done()),
        text(Optics.lens(Constant::getName), s -> Constant.builder().name(s).build()),
        text(Optics.lens(Lazy::getName), s -> Lazy.builder().name(s).build()),
        text(Optics.of(Crate.class).each(Crate::items), Crate::of),
        text(Optics.lens(OtherWith::name), s -> ImmutableOtherWith.builder().name(s).build()),
        text(Optics.lens(OtherBuild::name), s -> ImmutableOtherBuild.builder().name(s).create()),
        text(Optics.lens(OtherBoth::name), s -> ImmutableOtherBoth.builder().name(s).create()),
        text(Optics.lens(OtherWithAlone::name), ImmutableOtherWithAlone::of));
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
