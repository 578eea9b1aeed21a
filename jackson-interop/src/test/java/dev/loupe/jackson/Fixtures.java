package dev.loupe.jackson;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What several tests share. */
final class Fixtures {
  /** Every test value that must not appear in a failure contains this. */
  static final String SECRET = "hunter2";

  static final JsonMapper MAPPER = JsonMapper.builder().addModule(new LoupeModule()).build();

  private Fixtures() {}

  /** Turns single quotes into double ones. */
  static String text(String json) {
    return json.replace('\'', '"');
  }

  static JsonNode tree(String json) {
    return MAPPER.readTree(text(json));
  }

  static InputStream bytes(String text, Charset charset) {
    return new ByteArrayInputStream(text.getBytes(charset));
  }

  /** Asserts a refusal that has the parts, and no way to reach {@link #SECRET}. */
  static void assertRefusedQuietly(ThrowingCallable call, String... parts) {
    assertRefused(call, parts);
    assertThatThrownBy(call)
        .hasMessageNotContaining(SECRET)
        .hasNoCause()
        .hasNoSuppressedExceptions();
  }
}
