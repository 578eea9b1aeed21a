package dev.loupe.immutables.protobuf;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import dev.loupe.Deep;
import dev.loupe.Optics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A map whose order would decide the result is refused, as protobuf's JSON parser refuses it. */
class OneofMergeTest {
  private static final Value TEXT = Value.newBuilder().setStringValue("a").build();

  @Test
  void twoCasesAreRefusedEvenIfOneIsSetAlready() {
    assertRefusedEverywhere(Map.of("bool_value", true, "number_value", 1), "oneof");
    assertRefusedEverywhere(Map.of("bool_value", true, "stringValue", "a"), "oneof");
  }

  @Test
  void bothNamesOfOneFieldAreRefused() {
    assertRefusedEverywhere(Map.of("string_value", "b", "stringValue", "c"), "name one field");
  }

  @Test
  void oneCaseMayBeSetAndAnotherCleared() {
    Map<String, Object> source = new LinkedHashMap<>();
    source.put("number_value", 1);
    source.put("string_value", null);
    assertThat(Deep.merge(TEXT, source)).isEqualTo(Value.newBuilder().setNumberValue(1).build());
    assertThat(Optics.edit(TEXT).merge("", source).update("*", v -> v + 1).value())
        .isEqualTo(Value.newBuilder().setNumberValue(2).build());
  }

  private static void assertRefusedEverywhere(Map<String, Object> source, String problem) {
    assertRefused(() -> Deep.merge(TEXT, source), problem);
    assertRefused(() -> Deep.mergePatch(TEXT, source), problem);
    assertRefused(() -> Optics.edit(TEXT).merge("", source), problem);
    assertRefused(() -> Optics.edit(TEXT).assign("", source), problem);
    assertRefused(() -> Optics.path("fields.k").set(Struct.getDefaultInstance(), source), problem);
  }
}
