package dev.loupe;

import static dev.loupe.optic.OpticException.Kind.WRONG_TYPE;
import static dev.loupe.testing.Data.list;
import static dev.loupe.testing.Data.map;
import static dev.loupe.testing.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loupe.Model.Item;
import dev.loupe.Model.Order;
import dev.loupe.Model.User;
import dev.loupe.optic.OpticException;
import dev.loupe.testing.Documents;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MergeWithTest {
  private static final PathOptic SKU = Optics.path("sku");
  private static final Deep.Resolver SKIP_NULLS =
      (path, current, given) -> given == null ? current : given;
  private static final Deep.Resolver JOIN_TAGS =
      (path, current, given) ->
          path.equals("tags") ? Deep.merge(current, given, Deep.ListPolicy.CONCATENATE) : given;
  private static final Deep.Resolver BY_SKU =
      (path, items, given) -> {
        for (Object item : Optics.path("*").getAll(given)) {
          PathOptic same = Optics.at().first(old -> SKU.get(old).equals(SKU.get(item)));
          items = same.has(items) ? same.merge(items, item) : Optics.at().push(items, item);
        }
        return items;
      };

  @Property(seed = "81", tries = 1000)
  void choosingTheSourceIsAPlainMerge(@ForAll long seed) {
    Random random = new Random(seed);
    Object target = Documents.object(random, 3);
    Object source = Documents.object(random, 3);
    Object merged =
        Deep.mergeWith(
            target,
            source,
            (path, current, given) -> {
              assertThat(Optics.path(path).has(target)).isTrue();
              assertThat(Optics.path(path).get(target)).isSameAs(current);
              assertThat(Optics.path(path).get(source)).isSameAs(given);
              return given;
            });
    assertThat(merged).isEqualTo(Deep.merge(target, source));
  }

  @Test
  void itIsAskedOnlyWhereSomethingWouldBeReplaced() {
    List<String> asked = new ArrayList<>();
    Object merged =
        Deep.mergeWith(
            map("a", map("x.y", 1, "nil", null, "list", list(1)), "b", map()),
            map("a", map("x.y", 1, "nil", 2, "list", list(2), "new", 3), "b", 4),
            (path, current, given) -> asked.add(path + " " + current + " " + given));
    assertThat(asked).containsExactly("a[\"x.y\"] 1 1", "a.nil null 2", "a.list [1] [2]", "b {} 4");
    assertThat(merged)
        .isEqualTo(map("a", map("x.y", true, "nil", true, "list", true, "new", 3), "b", true));
    assertThat(Deep.<Object>mergeWith(1, 2, (path, a, b) -> path + a + b)).isEqualTo("12");
  }

  @Test
  void nullsAreSkipped() {
    assertThat(Deep.mergeWith(map("a", 1, "b", 2), map("a", null, "b", 3), SKIP_NULLS))
        .isEqualTo(map("a", 1, "b", 3));
    User ann = Optics.path("nickname").set(Model.ANN, "A");
    Object blank = map("name", Optional.empty(), "nickname", null, "address", map("zip", null));
    assertThat(Deep.mergeWith(ann, blank, SKIP_NULLS)).isSameAs(ann);
    assertThat(Deep.mergeWith(Model.ANN, map("nickname", "A", "address", null), SKIP_NULLS))
        .isEqualTo(ann);
  }

  @Test
  void oneListIsConcatenated() {
    Object source = map("tags", list("gift"), "items", list());
    assertThat(Deep.mergeWith(map("tags", list("new"), "items", list(1)), source, JOIN_TAGS))
        .isEqualTo(map("tags", list("new", "gift"), "items", list()));
    assertThat(Deep.mergeWith(Model.ORDER, source, JOIN_TAGS))
        .isEqualTo(new Order(List.of(), Set.of("new", "gift"), Model.ORDER.payment()));
  }

  @Test
  void aListIsMergedById() {
    Object source = map("items", list(map("sku", "z", "qty", 1L), map("sku", "b", "qty", 9)));
    assertThat(Deep.mergeWith(map("items", list(map("sku", "b", "n", 0))), source, BY_SKU))
        .isEqualTo(
            map("items", list(map("sku", "b", "n", 0, "qty", 9), map("sku", "z", "qty", 1L))));
    List<Item> items = Deep.mergeWith(Model.ORDER, source, BY_SKU).items();
    assertThat(items)
        .containsExactly(new Item("a", 1), new Item("b", 9), new Item("c", 3), new Item("z", 1));
    assertThat(items.get(0)).isSameAs(Model.ORDER.items().get(0));
  }

  @Test
  void theResultMustFit() {
    Object source = map("address", map("zip", 1));
    assertThat(refusalOf(() -> Deep.mergeWith(Model.ANN, source, (path, a, b) -> "hunter2")))
        .returns(WRONG_TYPE, OpticException::kind)
        .returns("address.zip", OpticException::path)
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void theResolversExceptionPassesThrough() {
    OpticException own = new OpticException("conflict");
    Deep.Resolver strict =
        (path, current, given) -> {
          throw own;
        };
    assertThatThrownBy(() -> Deep.mergeWith(map("a", 1), map("a", 2), strict)).isSameAs(own);
  }

  @Test
  void theDeepestValueFitsTheStack() {
    PathOptic deepest = Optics.path("a" + ".a".repeat(998));
    Object merged =
        Deep.mergeWith(deepest.set(map(), 1), deepest.set(map(), 2), (path, a, b) -> path);
    assertThat(deepest.get(merged)).isEqualTo(deepest.toString());
  }
}
