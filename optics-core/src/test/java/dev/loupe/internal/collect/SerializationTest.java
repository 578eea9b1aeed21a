package dev.loupe.internal.collect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PVector;

class SerializationTest {
  /** Holds both containers at both sizes. The stored sample of it must open in every release. */
  static Map<String, Object> sample() {
    Map<Object, Object> large = new LinkedHashMap<>();
    IntStream.range(0, 200).forEach(i -> large.put("k" + (200 - i), i % 7 == 0 ? null : i));
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("z", Persistent.vector(Arrays.asList(1, null, "two", 3.5)));
    root.put("long", Persistent.vector(IntStream.range(0, 300).boxed().toList()));
    root.put("large", Persistent.map(large));
    root.put("set", Persistent.set(List.of("b", "a")));
    root.put("empty", Persistent.vector(List.of(Persistent.emptyMap(), Persistent.emptyVector())));
    root.put("null", null);
    return Persistent.map(root);
  }

  @Test
  void theStoredSampleOpensWhole() throws Exception {
    try (InputStream in = getClass().getResourceAsStream("/containers-v1.ser")) {
      Object stored = read(in.readAllBytes());
      assertThat(stored)
          .isInstanceOf(PMap.class)
          .isEqualTo(sample())
          .hasToString(sample().toString());
      assertThat(((Map<?, ?>) stored).get("z")).isInstanceOf(PVector.class);
    }
  }

  @Test
  void theStoredSetsOpenWhole() throws Exception {
    try (InputStream in = getClass().getResourceAsStream("/sets-v1.ser")) {
      List<?> sets = (List<?>) read(in.readAllBytes());
      assertThat(sets).hasOnlyElementsOfType(FrozenSet.class);
      assertThat(sets.get(0)).hasToString("[b, null, a]");
      assertThat(sets.get(1)).hasToString(IntStream.range(0, 100).boxed().toList().toString());
    }
  }

  @Test
  void anElementMayReferToItsSet() throws Exception {
    AtomicReference<Object> element = new AtomicReference<>();
    element.set(Persistent.set(List.of(element)));
    PSet<?> set = (PSet<?>) read(write(element.get()));
    assertThat(((AtomicReference<?>) set.iterator().next()).get()).isSameAs(set);
  }

  @Test
  void theStoredFormNamesNoInternals() throws Exception {
    byte[] bytes = write(sample());
    assertThat(read(bytes)).hasToString(sample().toString());
    assertThat(new String(bytes, UTF_8))
        .contains("StoredForm")
        .doesNotContain("Compact", "Trie", "Tree", "Shape", "FrozenMap", "FrozenVector");
  }

  @Test
  void aDamagedStoredFormIsRefused() {
    assertThatThrownBy(() -> read(write(new StoredForm(new Object[] {"a"}, new Object[0]))))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("lost values");
    assertThatThrownBy(() -> read(write(new StoredForm(null, null))))
        .hasMessageContaining("lost values");
    assertThatThrownBy(() -> read(write(new StoredForm(new Object[] {"a", "a"}, new Object[2]))))
        .hasMessageContaining("key twice");
    assertThatThrownBy(() -> read(write(new FrozenSet<>(HashTreePMap.empty()))))
        .hasMessageContaining("lost its elements");
  }

  static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  @CanIgnoreReturnValue
  private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
