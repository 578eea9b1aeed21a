package app;

import app.closed.Locked;
import app.model.Money;
import dev.loupe.Optics;
import dev.loupe.jackson.Json;
import dev.loupe.optic.OpticException;
import dev.loupe.reducers.Store;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Uses every module with no set-up but the dependencies, and with no optional library. */
public final class Main {
  record Hidden(int n) {}

  private Main() {}

  public static void main(String[] arguments) {
    check(Optics.lens(Money::getCents).set(new Money(1), 2L).getCents(), 2L);
    check(
        Json.write(Optics.path("0.cents").update(List.of(new Money(1)), v -> v * 2)),
        "[{\"cents\":2}]");

    JsonNode tree = JsonMapper.shared().readTree("{\"n\":1}");
    Store<JsonNode, Integer> store =
        Store.create(tree, (state, n) -> Optics.path("n").set(state, n));
    store.dispatch(5);
    check(store.state().toString(), "{\"n\":5}");

    needsOpens("app", () -> Optics.lens(Hidden::n).set(new Hidden(1), 2));
    needsOpens("app", () -> Optics.path("n").set(new Hidden(1), 2));
    needsOpens("app.closed", () -> Optics.lens(Locked::getCents).set(new Locked(1), 2L));
    needsOpens("app.closed", () -> Optics.path("cents").set(new Locked(1), 2));
    System.out.println("Every module works in " + Main.class.getModule());
  }

  /** On the class path the call works. On the module path it must give the line to add. */
  private static void needsOpens(String closedPackage, Supplier<?> call) {
    String line = null;
    try {
      Objects.requireNonNull(call.get());
    } catch (OpticException refused) {
      line = refused.getMessage().replaceFirst(".*module-info.java of app: ", "");
    }
    check(
        line,
        Main.class.getModule().isNamed() ? "opens " + closedPackage + " to dev.loupe.core;" : null);
  }

  private static void check(Object actual, Object expected) {
    if (!Objects.equals(actual, expected)) {
      throw new AssertionError(actual + " should be " + expected);
    }
  }
}
