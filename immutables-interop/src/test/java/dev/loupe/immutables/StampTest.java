package dev.loupe.immutables;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.loupe.Optics;
import dev.loupe.immutables.fixtures.ImmutableReceipt;
import dev.loupe.immutables.fixtures.Stamped.Message;
import dev.loupe.immutables.fixtures.Stamped.Page;
import dev.loupe.immutables.fixtures.Stamped.Receipt;
import dev.loupe.immutables.fixtures.Stamped.Release;
import dev.loupe.immutables.fixtures.Stamped.Secret;
import org.junit.jupiter.api.Test;

class StampTest {
  private static <T> T renamed(T value) {
    return Optics.path("name").set(value, "Bo");
  }

  @Test
  void aBuilderMayOverrideAnIdACounterAndAClockReading() throws InterruptedException {
    Page page = Page.builder().name("Ann").build();
    Thread.sleep(2);
    Page next = renamed(page);
    assertThat(next.getName()).isEqualTo("Bo");
    assertThat(next.getRevision()).isNotEqualTo(page.getRevision());
    assertThat(next.getSequence()).isGreaterThan(page.getSequence());
    assertThat(next.getSavedAt()).isGreaterThan(page.getSavedAt());
    Message message = Message.builder().name("Ann").build();
    assertThat(renamed(message).name()).isEqualTo("Bo");
    assertThat(renamed(message).etag()).isNotEqualTo(message.etag());
  }

  @Test
  void whatFollowsFromAStampIsRecomputed() {
    assertThat(renamed(Release.builder().name("Ann").build()).getTag()).isEqualTo("Bo-2");
  }

  @Test
  void aRandomDefaultIsKeptAndARandomDerivedValueIsDrawnAgain() {
    Receipt receipt = ImmutableReceipt.builder().name("Ann").build();
    assertThat(renamed(receipt).id()).isEqualTo(receipt.id());
    assertThat(renamed(receipt).nonce()).isNotEqualTo(receipt.nonce());
  }

  @Test
  void aHashOfAHashIsALoss() {
    Secret secret = Secret.builder().name("Ann").password("p").build();
    assertRefused(() -> renamed(secret), "would lose \"password\"");
  }
}
