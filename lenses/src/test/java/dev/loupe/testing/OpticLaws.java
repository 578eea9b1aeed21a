package dev.loupe.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Deep;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.internal.model.Layout;
import dev.loupe.optic.Lens;
import dev.loupe.optic.OptionalOptic;
import dev.loupe.optic.Prism;
import dev.loupe.optic.Traversal;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The laws of every optic. A subclass lists the optics, and each law runs on all of them. */
public abstract class OpticLaws {
  protected abstract List<Subject<?, ?>> subjects();

  @Property(seed = "1", tries = 60)
  public void whatIsSetIsRead(@ForAll long seed) {
    trials(seed).forEach(Trial::whatIsSetIsRead);
  }

  @Property(seed = "2", tries = 60)
  public void writingWhatIsThereGivesTheSameRoot(@ForAll long seed) {
    trials(seed).forEach(Trial::writingWhatIsThereGivesTheSameRoot);
  }

  @Property(seed = "3", tries = 60)
  public void theLastSetWins(@ForAll long seed) {
    trials(seed).forEach(Trial::theLastSetWins);
  }

  @Property(seed = "4", tries = 60)
  public void updatesVisitEachFocusOnceAndCompose(@ForAll long seed) {
    trials(seed).forEach(Trial::updatesVisitEachFocusOnceAndCompose);
  }

  @Property(seed = "5", tries = 60)
  public void readsAgree(@ForAll long seed) {
    trials(seed).forEach(Trial::readsAgree);
  }

  @Property(seed = "6", tries = 60)
  public void theInputStaysAndUntouchedBranchesAreShared(@ForAll long seed) {
    trials(seed).forEach(Trial::theInputStaysAndUntouchedBranchesAreShared);
  }

  @Property(seed = "7", tries = 60)
  public void anEditAndAPatchGiveWhatTheWriteGives(@ForAll long seed) {
    trials(seed).forEach(Trial::anEditAndAPatchGiveWhatTheWriteGives);
  }

  private List<Trial<?, ?>> trials(long seed) {
    assertThat(subjects()).isNotEmpty();
    return subjects().stream().<Trial<?, ?>>map(subject -> new Trial<>(subject, seed)).toList();
  }

  private static final class Trial<S, A> {
    private final Traversal<S, A> optic;
    private final S source;
    private final S twin;
    private final A first;
    private final A second;

    Trial(Subject<S, A> subject, long seed) {
      long mixed = new SplittableRandom(seed).nextLong();
      Random random = new Random(mixed);
      this.optic = subject.optic();
      this.source = subject.sources().apply(random);
      this.twin = subject.sources().apply(new Random(mixed));
      this.first = subject.values().apply(random);
      this.second = subject.values().apply(random);
    }

    void whatIsSetIsRead() {
      S changed = optic.set(source, first);
      if (optic.getAll(changed).isEmpty()) {
        assertThat(optic.getAll(source)).as("%s", optic).isEmpty();
        assertThat(changed).as("%s", optic).isSameAs(source);
      }
      optic.getAll(changed).forEach(focus -> assertEqual(focus, first));
    }

    void writingWhatIsThereGivesTheSameRoot() {
      assertThat(optic.update(source, focus -> focus)).as("%s", optic).isSameAs(source);
      if (optic instanceof OptionalOptic<S, A> single && single.has(source)) {
        assertThat(single.set(source, single.get(source))).as("%s", optic).isSameAs(source);
      }
    }

    void theLastSetWins() {
      assertEqual(optic.set(optic.set(source, first), second), optic.set(source, second));
    }

    void updatesVisitEachFocusOnceAndCompose() {
      List<A> seen = new ArrayList<>();
      UnaryOperator<A> swap = focus -> Deep.equal(focus, first) ? second : first;
      S once =
          optic.update(
              source,
              focus -> {
                seen.add(focus);
                return swap.apply(focus);
              });
      assertEqual(seen, optic.getAll(source));
      assertEqual(optic.update(once, swap), optic.update(source, swap.andThen(swap)));
    }

    void readsAgree() {
      List<A> all = optic.getAll(source);
      if (optic instanceof OptionalOptic<S, A> single) {
        assertThat(all).as("%s", optic).hasSize(single.has(source) ? 1 : 0);
        assertEqual(single.get(source), all.isEmpty() ? null : all.get(0));
        assertEqual(single.find(source), single.get(source));
        assertEqual(single.getOrElse(source, first), single.find(source).orElse(first));
      }
      if (optic instanceof Lens<S, A>) {
        assertThat(all).as("%s", optic).hasSize(1);
      }
      if (optic instanceof Prism<S, A> prism) {
        assertEqual(prism.get(prism.reverseGet(first)), first);
        all.forEach(focus -> assertEqual(prism.reverseGet(focus), source));
      }
    }

    void theInputStaysAndUntouchedBranchesAreShared() {
      S changed = optic.set(source, first);
      assertEqual(source, twin);
      if (optic.getAll(source).stream().noneMatch(focus -> Deep.equal(focus, first))) {
        assertShared(source, changed);
      }
    }

    void anEditAndAPatchGiveWhatTheWriteGives() {
      S changed = optic.set(source, first);
      assertEqual(
          Optics.edit(source).set(optic, second).update(optic, old -> first).value(), changed);
      Patch patch = Patch.diff(source, changed);
      assertEqual(patch.apply(source), changed);
      assertEqual(patch.invert(source).apply(changed), source);
      assertEqual(source, twin);
    }

    /** Outside the new focus, a container with equal content must be the old object. */
    private void assertShared(Object before, Object after) {
      Layout old = Layout.of(before);
      Layout now = Layout.of(after);
      if (before == after || after == first || old == null || now == null || old.kind != now.kind) {
        return;
      }
      assertThat(Deep.equal(before, after)).as("%s copied %s", optic, before).isFalse();
      if (old.kind != Kind.SET) {
        List<Object> kept = Arrays.asList(now.children(after).keys());
        Stream.of(old.children(before).keys())
            .filter(kept::contains)
            .forEach(key -> assertShared(old.get(before, key), now.get(after, key)));
      }
    }

    private void assertEqual(Object actual, Object expected) {
      assertThat(Deep.equal(actual, expected))
          .as("%s: %s should be %s", optic, actual, expected)
          .isTrue();
    }
  }
}
