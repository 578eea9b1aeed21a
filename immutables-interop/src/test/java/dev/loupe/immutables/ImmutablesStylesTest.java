package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.ImmutableAccount;
import dev.loupe.immutables.fixtures.ImmutableBox;
import dev.loupe.immutables.fixtures.ImmutableNesting;
import dev.loupe.immutables.fixtures.ImmutableNote;
import dev.loupe.immutables.fixtures.ImmutableOrder;
import dev.loupe.immutables.fixtures.ImmutablePair;
import dev.loupe.immutables.fixtures.ImmutableSwitch;
import dev.loupe.immutables.fixtures.ModifiableNote;
import dev.loupe.immutables.fixtures.Nesting;
import dev.loupe.immutables.fixtures.SecludedBuilder;
import dev.loupe.immutables.fixtures.Styles.Account;
import dev.loupe.immutables.fixtures.Styles.Box;
import dev.loupe.immutables.fixtures.Styles.Hidden;
import dev.loupe.immutables.fixtures.Styles.Note;
import dev.loupe.immutables.fixtures.Styles.Order;
import dev.loupe.immutables.fixtures.Styles.Secluded;
import dev.loupe.immutables.fixtures.Styles.Switch;
import dev.loupe.immutables.fixtures.TagImpl;
import org.junit.jupiter.api.Test;

class ImmutablesStylesTest {
  private record Crate(Box<Integer> box) {}

  @Test
  void getterPrefixesAreNotPartOfTheName() {
    ImmutableAccount account = ImmutableAccount.builder().owner("a").active(true).uRL("u").build();
    assertThat(Optics.lens(Account::isActive).set(account, false).isActive()).isFalse();
    assertThat(Optics.lens(Account::getURL).set(account, "v").getURL()).isEqualTo("v");
    assertThat(Optics.edit(account).set("owner", "bb").set("active", false).value())
        .isEqualTo(account.withOwner("bb").withActive(false));
    assertThat(Optics.path("ownerLength").get(account)).isEqualTo(1);
  }

  @Test
  void theDefaultStyleKeepsIs() {
    Switch off = ImmutableSwitch.builder().label("l").isOn(false).build();
    assertThat(Optics.lens(Switch::isOn).set(off, true).isOn()).isTrue();
    assertThat(Deep.paths(off)).containsExactly("label", "isOn");
  }

  @Test
  void anInheritedAccessorHasTheSubtypesArgument() {
    Order order = ImmutableOrder.builder().id(1L).build();
    assertThat(Optics.lens(Order::id).set(order, 2L).id()).isEqualTo(2L);
    assertThat(Optics.path(Order.class, "id", Long.class).get(order)).isEqualTo(1L);
    assertThat(Optics.path("id").set(order, 3).id()).isEqualTo(3L);
  }

  @Test
  void aTypeArgumentIsChecked() {
    Crate crate = new Crate(ImmutableBox.<Integer>builder().content(1).build());
    assertThat(Optics.lens(Crate::box).field(Box::content).set(crate, 2).box().content())
        .isEqualTo(2);
    assertRefused(() -> Optics.path("box.content").set(crate, "x"), "String", "Integer");
    assertRefused(() -> Optics.path(Crate.class, "box.content", String.class), "Integer");
  }

  @Test
  void hiddenAndNestedImplementationsAreFound() {
    assertThat(Optics.lens(Hidden::size).set(Hidden.of("a", 1), 2)).isEqualTo(Hidden.of("a", 2));
    assertThat(Optics.lens(Secluded::name).set(new SecludedBuilder().name("a").build(), "b"))
        .isEqualTo(new SecludedBuilder().name("b").build());
    Nesting.Leaf leaf = ImmutableNesting.Leaf.builder().name("a").build();
    assertThat(Optics.lens(Nesting.Leaf::name).set(leaf, "b").name()).isEqualTo("b");
  }

  @Test
  void anUnusualClassNameLeavesPathsAndItsOwnAccessors() {
    TagImpl tag = TagImpl.builder().name("a").build();
    assertThat(Optics.path("name").set(tag, "b").name()).isEqualTo("b");
    assertThat(Optics.lens(TagImpl::name).set(tag, "b").name()).isEqualTo("b");
  }

  @Test
  void aTypeWithoutABuilderUsesItsWithers() {
    assertThat(Optics.edit(ImmutablePair.of(1, 2)).set("left", 3).set("right", 4).value())
        .isEqualTo(ImmutablePair.of(3, 4));
  }

  @Test
  void anArrayAttributeIsWritten() {
    Note note = ImmutableNote.builder().text("t").data(new byte[] {1, 2}).build();
    assertThat(Optics.path("data[1]").set(note, 5).data()).containsExactly(1, 5);
  }

  @Test
  void aModifiableCompanionIsLeftAlone() {
    Note note = ModifiableNote.create().setText("old");
    assertRefused(() -> Optics.lens(Note::text).set(note, "new"), "ModifiableNote", "cannot open");
    assertThat(note.text()).isEqualTo("old");
  }
}
