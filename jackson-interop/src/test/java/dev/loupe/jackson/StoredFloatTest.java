package dev.loupe.jackson;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.Patch;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StoredFloatTest {
  @SuppressWarnings("ArrayRecordComponent")
  record Reading(float value, List<Float> more, float[] raw) {}

  @Property(seed = "1", tries = 2000)
  void everyFloatSurvivesAStoredPatch(@ForAll long seed) {
    float value = Float.intBitsToFloat(new Random(seed).nextInt());
    assertSurvives(Float.isFinite(value) ? value : 1);
  }

  @Test
  @SuppressWarnings("FloatingPointLiteralPrecision")
  void soDoTheLargestAndTheSmallest() {
    for (float value :
        new float[] {
          123456792f, Float.MAX_VALUE, Float.MIN_VALUE, Float.MIN_NORMAL, 0x1p63f, 1e10f
        }) {
      assertSurvives(value);
    }
  }

  @Test
  @SuppressWarnings("FloatingPointLiteralPrecision")
  void aNumberThatNoFloatPrintsAsIsStillRefused() {
    Reading reading = new Reading(123456792f, List.of(), new float[0]);
    for (Object number : List.of(16777217, 123456790, 16777217.0, 0.123456789012, 1e-60, 1e60)) {
      assertRefused(() -> Optics.path("value").set(reading, number), "does not fit");
    }
    assertRefused(() -> Optics.path("value").update(reading, v -> v - 2), "does not fit");
  }

  private static void assertSurvives(float value) {
    Reading before = new Reading(7, List.of(), new float[] {7});
    Reading after = new Reading(value, List.of(value), new float[] {value});
    Reading again = Patch.from(Json.parse(Json.write(Patch.diff(before, after)))).apply(before);
    assertThat(List.of(again.value(), again.more().get(0), again.raw()[0])).containsOnly(value);
  }
}
