package dev.loupe.jackson;

import static dev.loupe.jackson.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.loupe.Patch;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class FilteredPatchTest {
  record Account(@JsonProperty("paid_at") Instant paidAt, @JsonIgnore String token, int version) {}

  @Test
  void aFilteredDiffIsStillWrittenInTheMappersForm() {
    MappedJson json = Json.using(Fixtures.MAPPER);
    Account before = new Account(null, "a", 1);
    Patch patch =
        Patch.diff(before, new Account(Instant.EPOCH, Fixtures.SECRET, 2))
            .filter(operation -> !operation.path().equals("/version"));

    String stored = json.writePatch(patch);

    assertThat(stored)
        .isEqualTo(text("[{'op':'replace','path':'/paid_at','value':'1970-01-01T00:00:00Z'}]"));
    assertThat(json.apply(before, stored)).isEqualTo(new Account(Instant.EPOCH, "a", 1));
  }
}
