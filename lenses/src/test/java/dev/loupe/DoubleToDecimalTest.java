package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubleToDecimalTest {
  private record Price(BigDecimal amount) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4.0",
        "100.0",
        "0.0",
        "0.0001",
        "12345678.5",
        "1e-7",
        "2e23",
        "0.30000000000000004"
      })
  void aDoubleFillsABigDecimalWithTheDigitsThatItWasWrittenWith(String text) {
    Price price = Optics.path("amount").set(new Price(null), Double.valueOf(text));

    assertThat(price.amount()).isEqualTo(new BigDecimal(text));
  }
}
