package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.ForeignCollections.Buffer;
import dev.loupe.ForeignCollections.Counting;
import dev.loupe.ForeignCollections.FinalPage;
import dev.loupe.ForeignCollections.Global;
import dev.loupe.ForeignCollections.Indexed;
import dev.loupe.ForeignCollections.Jobs;
import dev.loupe.ForeignCollections.LastPage;
import dev.loupe.ForeignCollections.Names;
import dev.loupe.ForeignCollections.Page;
import dev.loupe.ForeignCollections.Positive;
import dev.loupe.ForeignCollections.ReadOnly;
import dev.loupe.ForeignCollections.Section;
import dev.loupe.ForeignCollections.Shallow;
import dev.loupe.ForeignCollections.Tagged;
import dev.loupe.ForeignCollections.Tracking;
import dev.loupe.optic.OpticException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.pcollections.PMap;
import org.pcollections.PVector;

/** A collection of another's class is copied whole, or made persistent, or refused. */
class ForeignCollectionTest {
  private static final PathOptic FIRST = Optics.path("[0]");
  private static final PathOptic ROOT = Optics.path("");

  record Lists(List<Object> items) {}

  record Maps(Map<String, Integer> items) {}

  record Pages(Page items) {}

  record FinalPages(FinalPage items) {}

  private static <C extends Collection<Object>> C filled(C elements) {
    Collections.addAll(elements, 1, 2);
    return elements;
  }

  private static void assertUnsupported(ThrowingCallable call, String... parts) {
    assertThatThrownBy(call)
        .hasMessageContainingAll(parts)
        .isInstanceOfSatisfying(
            OpticException.class,
            e -> assertThat(e.kind()).isEqualTo(OpticException.Kind.UNSUPPORTED));
  }

  @Test
  void aSubclassKeepsItsClassAndItsState() {
    assertThat(FIRST.set(filled(new Names()), 9)).isInstanceOf(Names.class).containsExactly(9, 2);
    Tagged tagged = filled(new Tagged());
    tagged.tags.add("x");
    assertThat(FIRST.set(tagged, 9).tags).containsExactly("x");
    assertThat(ROOT.push(filled(new Counting()), 3).adds).isEqualTo(3);
  }

  @Test
  void whatACloneWouldShareIsNotChanged() {
    Tracking tracking = filled(new Tracking());
    assertThat(ROOT.push(tracking, 3).seen).containsOnly(1, 2, 3);
    assertThat(tracking.seen).containsOnly(1, 2);

    Indexed indexed = new Indexed();
    assertThat(indexed.put("a", 1)).isNull();
    assertThat(Optics.path("b").set(indexed, 2).byValue).isEqualTo(Map.of(1, "a", 2, "b"));
    assertThat(indexed.byValue).isEqualTo(Map.of(1, "a"));

    Shallow shallow = filled(new Shallow());
    assertThat(FIRST.set(shallow, 9)).isInstanceOf(Shallow.class).containsExactly(9, 2);
    assertThat(shallow).containsExactly(1, 2);
  }

  @Test
  void stateThatTheChildrenDoNotGiveIsNotDropped() {
    Tracking tracking = filled(new Tracking());
    tracking.remove(0);
    assertUnsupported(() -> ROOT.push(tracking, 3), "Tracking", "field seen");
    assertThat(tracking.seen).containsOnly(1, 2);
  }

  @Test
  void aCapturedCollectionIsNotChanged() {
    List<Object> log = new ArrayList<>();
    @SuppressWarnings("serial")
    List<Object> logging =
        new ArrayList<>() {
          @Override
          public boolean add(Object element) {
            return log.add(element) && super.add(element);
          }
        };
    assertUnsupported(() -> ROOT.push(logging, 1), "shares the field");
    assertThat(Optics.path("items").push(new Lists(logging), 1).items()).containsExactly(1);
    assertThat(log).isEmpty();
  }

  @Test
  void assignableStateIsKept() {
    Page page = filled(new Page());
    page.total = 99;
    page.cursor = "next";
    for (Page written :
        List.of(
            FIRST.set(page, 9),
            Optics.edit(page).set("[0]", 9).value(),
            Optics.path("items[0]").set(new Pages(page), 9).items(),
            (Page) Optics.path("items[0]").set(new Lists(page), 9).items())) {
      assertThat(written).containsExactly(9, 2);
      assertThat(written.total).isEqualTo(99);
      assertThat(written.cursor).isEqualTo("next");
    }
    Section section = new Section();
    section.title = "db";
    assertThat(Optics.path("a").set(section, 1).title).isEqualTo("db");
  }

  @Test
  void otherStateIsRefusedWhereTheClassIsNeeded() {
    FinalPage page = filled(new FinalPage(99));
    assertUnsupported(() -> FIRST.set(page, 9), "FinalPage", "field total", "Deep.freeze");
    assertUnsupported(() -> Optics.edit(page).set("[0]", 9).value(), "field total");
    assertUnsupported(() -> Patch.diff(List.of(1, 2), List.of(1, 2, 3)).apply(page), "field total");
    assertUnsupported(() -> Optics.path("items[0]").set(new FinalPages(page), 9), "field total");
    assertUnsupported(
        () -> Optics.path("items[0]").set(new Pages(filled(new LastPage(99))), 9), "LastPage");
    assertThat(page).containsExactly(1, 2);
  }

  @Test
  void whatCannotBeCopiedBecomesPersistentWhereAnInterfaceIsDeclared() {
    assertThat(Optics.path("items[0]").set(new Lists(filled(new FinalPage(99))), 9).items())
        .isInstanceOf(PVector.class)
        .containsExactly(9, 2);
    for (Map<String, Integer> map : List.of(new Global(), new ReadOnly(Map.of("a", 1)))) {
      assertThat(Optics.path("items.b").set(new Maps(map), 2).items())
          .isInstanceOf(PMap.class)
          .isEqualTo(Map.of("a", 1, "b", 2));
      assertUnsupported(() -> Optics.path("b").set(map, 2), "cannot copy");
      assertThat(map).isEqualTo(Map.of("a", 1));
    }
  }

  @Test
  void bookkeepingIsNotTakenForState() {
    Buffer buffer = filled(new Buffer());
    buffer.reserve(100);
    assertThat(ROOT.push(buffer, 3)).isInstanceOf(Buffer.class).containsExactly(1, 2, 3);
    assertThat(FIRST.set(buffer, 9)).containsExactly(9, 2);
    buffer.label = "kept";
    assertUnsupported(() -> ROOT.push(buffer, 3), "field label");
  }

  @Test
  void aComparatorIsNotDropped() {
    Jobs jobs = new Jobs(Comparator.reverseOrder());
    assertUnsupported(() -> ROOT.push(jobs, 1, 2), "order");
    assertThat(ROOT.push(new Jobs(), 2, 1).peek()).isEqualTo(1);
    Section caseless = new Section(new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
    assertUnsupported(() -> Optics.path("a").set(caseless, 1), "field entries");
  }

  @Test
  void aPlainListFillsAComponentOfAClassThatNeedsNoMore() {
    assertThat(Optics.path("items").set(new Pages(null), List.of(1)).items()).containsExactly(1);
    assertUnsupported(
        () -> Optics.path("items").set(new FinalPages(null), List.of(1)), "field total");
  }

  @Test
  void aClassMayRejectAnElement() {
    assertThatThrownBy(() -> ROOT.push(filled(new Positive()), -1))
        .isExactlyInstanceOf(IllegalStateException.class);
  }

  @Test
  void aRootThatCanBeCopiedMayStillBeReplaced() {
    List<Object> frozen = Deep.freeze(List.<Object>of(1));
    assertThat(ROOT.<Object>set(filled(new Page()), frozen)).isSameAs(frozen);
    assertThat(ROOT.<Object>set(new ArrayList<>(), frozen)).isSameAs(frozen);
  }

  @Test
  void aQueueKeepsItsBound() {
    LinkedBlockingQueue<Object> queue = filled(new LinkedBlockingQueue<>(3));
    assertThat(ROOT.push(queue, 3).remainingCapacity()).isZero();
    assertThatThrownBy(() -> ROOT.push(queue, 3, 4))
        .isInstanceOfSatisfying(
            OpticException.class, e -> assertThat(e.kind()).isEqualTo(OpticException.Kind.LIMIT));
  }

  @Test
  void elementsThatOnlyTheOriginalTellsApartAreNotMerged() {
    Set<Object> byIdentity = Collections.newSetFromMap(new IdentityHashMap<>());
    byIdentity.add(new ArrayList<>());
    assertThatThrownBy(() -> ROOT.push(byIdentity, new ArrayList<>()))
        .hasMessageContaining("equal");
    byIdentity.add(new ArrayList<>());
    assertThatThrownBy(() -> ROOT.push(byIdentity, 1)).hasMessageContaining("equal");
  }
}
