package dev.loupe.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Test
  void convertsOnlyWhenExact() {
    assertThat(Numbers.convert(5.0, Integer.class)).isEqualTo(5);
    assertThat(Numbers.convert(5, Long.class)).isEqualTo(5L);
    assertThat(Numbers.convert(5L, Short.class)).isEqualTo((short) 5);
    assertThat(Numbers.convert(5L, Byte.class)).isEqualTo((byte) 5);
    assertThat(Numbers.convert(5, Double.class)).isEqualTo(5.0);
    assertThat(Numbers.convert(0.1, Float.class)).isEqualTo(0.1f);
    assertThat(Numbers.convert(0.1, BigDecimal.class)).isEqualTo(new BigDecimal("0.1"));
    assertThat(Numbers.convert(new BigDecimal("1e3"), BigInteger.class))
        .isEqualTo(BigInteger.valueOf(1000));
    assertThat(Numbers.convert(0x1p62, Long.class)).isEqualTo(1L << 62);
    assertThat(Numbers.convert(-0x1p63, Long.class)).isEqualTo(Long.MIN_VALUE);
    assertThat(Numbers.convert(Double.NaN, Float.class)).isEqualTo(Float.NaN);

    assertThat(Numbers.convert(5.5, Integer.class)).isNull();
    assertThat(Numbers.convert(5.5, BigInteger.class)).isNull();
    assertThat(Numbers.convert(128, Byte.class)).isNull();
    assertThat(Numbers.convert(0x1p63, Long.class)).isNull();
    assertThat(Numbers.convert((1L << 53) + 1, Double.class)).isNull();
    assertThat(Numbers.convert(0.123456789012, Float.class)).isNull();
    assertThat(Numbers.convert(Double.NaN, Integer.class)).isNull();
    assertThat(Numbers.convert(Double.POSITIVE_INFINITY, BigDecimal.class)).isNull();
    assertThat(Numbers.convert(new AtomicInteger(1), Integer.class)).isNull();
    assertThat(Numbers.convert(1, AtomicInteger.class)).isNull();
  }

  @Test
  void aFloatWidensToTheDoubleThatEqualsIt() {
    assertThat(Numbers.convert(0.1f, Double.class)).isEqualTo(0.1);
    assertThat(Numbers.convert(0.5f, Double.class)).isEqualTo(0.5);
    assertThat(Numbers.convert(Float.NEGATIVE_INFINITY, Double.class))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aHugeExponentIsNeverWrittenOut() {
    for (Class<?> type : List.of(Integer.class, Long.class, Double.class, BigInteger.class)) {
      assertThat(Numbers.convert(new BigDecimal("1e999999999"), type)).isNull();
      assertThat(Numbers.convert(new BigDecimal("1e-999999999"), type)).isNull();
    }
    assertThat(Numbers.isWithinLimit(new BigDecimal("1e9999"))).isTrue();
    assertThat(Numbers.isWithinLimit(new BigDecimal("1e10000"))).isFalse();
    assertThat(Numbers.isWithinLimit(new BigDecimal("1e-10000"))).isTrue();
    assertThat(Numbers.isWithinLimit(new BigDecimal("1e-10001"))).isFalse();
  }

  @Test
  void equalNumbersShareAHashKey() {
    List<List<Number>> groups =
        List.of(
            List.of(1, 1L, 1.0, 1f, (byte) 1, BigInteger.ONE, new BigDecimal("1.00")),
            List.of(0, 0.0, -0.0),
            List.of(0.1, 0.1f, new BigDecimal("0.10")),
            List.of(Double.NaN, Float.NaN),
            List.of(Double.POSITIVE_INFINITY, Float.POSITIVE_INFINITY),
            List.of(1L << 53, 0x1p53),
            List.of((1L << 53) + 1));
    for (List<Number> group : groups) {
      for (List<Number> other : groups) {
        for (Number a : group) {
          for (Number b : other) {
            assertThat(Numbers.equal(a, b)).as("%s and %s", a, b).isEqualTo(group.equals(other));
            assertThat(Numbers.hashKey(a).equals(Numbers.hashKey(b)))
                .isEqualTo(group.equals(other));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "4.0, 4.0",
    "100.0, 100.0",
    "0.0001, 0.0001",
    "1e20, 100000000000000000000.0",
    "1e21, 1E+21",
    "2e23, 2E+23",
    "0.30000000000000004, 0.30000000000000004"
  })
  void aDoubleBecomesTheDecimalThatJsonWouldShow(double number, String expected) {
    assertThat(Numbers.convert(number, BigDecimal.class)).isEqualTo(new BigDecimal(expected));
    assertThat(Numbers.convert(4, BigDecimal.class)).hasToString("4");
  }
}
