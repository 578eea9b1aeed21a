package dev.loupe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/** A thawed map keeps what it holds besides its entries, even if it has none. */
class ThawStateTest {
  @SuppressWarnings("serial")
  static final class Page extends LinkedHashMap<String, Object> {
    int total;
  }

  record Holder(Page page, Properties settings) {}

  @Test
  void anEmptyMapIsCopiedWhole() {
    Page page = new Page();
    page.total = 7;
    Properties defaults = new Properties();
    defaults.setProperty("mode", "dark");
    Holder holder = new Holder(page, new Properties(defaults));

    Holder thawed = Deep.thaw(holder);

    assertThat(thawed.page()).isNotSameAs(page);
    assertThat(thawed.page().total).isEqualTo(7);
    assertThat(thawed.settings()).isNotSameAs(holder.settings());
    assertThat(thawed.settings().getProperty("mode")).isEqualTo("dark");
  }
}
