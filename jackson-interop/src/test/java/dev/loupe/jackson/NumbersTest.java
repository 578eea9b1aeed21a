package dev.loupe.jackson;

import static dev.loupe.jackson.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0, Integer",
    "2147483647, Integer",
    "-2147483648, Integer",
    "2147483648, Long",
    "9007199254740993, Long",
    "-9223372036854775808, Long",
    "9223372036854775808, BigInteger",
    "1.0, Double",
    "0.1, Double",
    "-0.0, Double",
    "0.0001, Double",
    "12345678.5, Double",
    "100000000.0, Double",
    "1e-7, Double",
    "2e+23, Double",
    "1.7976931348623157e+308, Double",
    "1.10, BigDecimal",
    "0.00, BigDecimal",
    "0.00000001, BigDecimal",
    "1E+400, BigDecimal",
    "1.5E-400, BigDecimal",
    "0.1000000000000000055511, BigDecimal",
    "9007199254740993.0, BigDecimal"
  })
  void theTextSurvives(String text, String type) {
    Object number = Json.parse(text);

    assertThat(number.getClass().getSimpleName()).isEqualTo(type);
    assertThat(Json.write(number)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"1e3, 1E+3", "1.50E2, 150", "1e-05, 0.00001", "-0, -0.0", "-0.00, -0.0"})
  void exponentsAndNegativeZeroAreRespelled(String text, String written) {
    assertThat(Json.write(Json.parse(text))).isEqualTo(written);
  }

  @Property(seed = "12", tries = 2_000)
  void everyFiniteDoubleComesBackAsItself(@ForAll long seed) {
    Random random = new Random(seed);
    double anyBits = Double.longBitsToDouble(random.nextLong());
    double everyday = random.nextDouble() * Math.pow(10, random.nextInt(32) - 9);

    for (double value : new double[] {Double.isFinite(anyBits) ? anyBits : 0, everyday}) {
      assertThat(Json.parse(Json.write(value))).isEqualTo(value);
    }
  }

  @Property(seed = "13")
  void everyDecimalKeepsItsDigits(@ForAll long digits, @ForAll byte scale) {
    BigDecimal value = BigDecimal.valueOf(digits, scale);

    assertThat(new BigDecimal(Json.write(Json.parse(value.toString())))).isEqualTo(value);
  }

  @Test
  void smallerTypesAreWrittenWithTheirOwnDigits() {
    assertThat(Json.write(List.of(0.1f, 1e10f, (short) 2, (byte) -3)))
        .isEqualTo("[0.1,10000000000.0,2,-3]");
  }
}
