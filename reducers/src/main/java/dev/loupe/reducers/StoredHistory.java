package dev.loupe.reducers;

import static dev.loupe.internal.Values.ABSENT;
import static dev.loupe.optic.OpticException.Kind.SYNTAX;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.loupe.internal.Refusal;
import dev.loupe.internal.Values;
import dev.loupe.internal.model.Declared;
import dev.loupe.internal.model.Fit;
import dev.loupe.internal.model.Layout;
import dev.loupe.internal.model.TypeName;
import dev.loupe.structure.Structure.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A history as it is stored, checked once for every way to load one. The names and the order of the
 * lists are a stored format.
 */
record StoredHistory<S extends @Nullable Object>(
    @JsonProperty(required = true) List<S> past,
    @JsonProperty(required = true) S state,
    @JsonProperty(required = true) List<S> future,
    @JsonProperty(required = true) Integer limit) {
  private static final String LOAD = "load a history";
  private static final String REMEDY = " Give what toMap or a mapper wrote of a History.";

  StoredHistory {
    // A mapper passes a JSON null on.
    if (past == null || future == null || limit == null) {
      throw new Refusal(SYNTAX, "its past, future or limit is null." + REMEDY).report(LOAD);
    } else if ((long) past.size() + future.size() > limit) {
      throw new Refusal(SYNTAX, "its limit is less than the number of its steps." + REMEDY)
          .report(LOAD, "limit");
    }
  }

  static <S> StoredHistory<S> read(@Nullable Object stored, Class<S> type) {
    Declared state = Declared.of(Values.boxed(type));
    return new StoredHistory<>(
        Values.cast(member(stored, "past", list -> states(list, state))),
        Values.cast(member(stored, "state", value -> Fit.to(value, state))),
        Values.cast(member(stored, "future", list -> states(list, state))),
        Values.cast(member(stored, "limit", value -> Fit.to(value, Declared.of(int.class)))));
  }

  Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("past", past);
    members.put("state", state);
    members.put("future", future);
    members.put("limit", limit);
    return Collections.unmodifiableMap(members);
  }

  private static @Nullable Object member(
      @Nullable Object stored, String key, UnaryOperator<@Nullable Object> convert) {
    Layout layout = Layout.of(stored);
    if (stored == null || layout == null || !layout.isKeyed()) {
      throw new Refusal(
              SYNTAX, "found " + TypeName.of(stored) + ". Give a map, and parse JSON text first.")
          .report(LOAD);
    }
    try {
      Object value = layout.get(stored, key);
      if (value == ABSENT) {
        throw new Refusal(SYNTAX, "the key is missing." + REMEDY);
      }
      return convert.apply(value);
    } catch (Refusal refusal) {
      throw refusal.inside(key).report(LOAD);
    }
  }

  private static List<@Nullable Object> states(@Nullable Object list, Declared type) {
    Layout layout = Layout.of(list);
    if (list == null || layout == null || layout.kind != Kind.LIST) {
      throw new Refusal(SYNTAX, "found " + TypeName.of(list) + ", not a list." + REMEDY);
    }
    List<@Nullable Object> states = new ArrayList<>();
    for (Object state : layout.children(list).values()) {
      try {
        states.add(Fit.to(state, type));
      } catch (Refusal refusal) {
        throw refusal.inside(states.size());
      }
    }
    return states;
  }
}
