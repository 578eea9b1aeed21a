package dev.loupe.immutables.protobuf;

import static dev.loupe.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileOptions;
import com.google.protobuf.Struct;
import com.google.protobuf.Timestamp;
import com.google.protobuf.Value;
import dev.loupe.Deep;
import dev.loupe.Edit;
import dev.loupe.Optics;
import dev.loupe.Patch;
import dev.loupe.optic.Lens;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PresenceTest {
  private static final FileDescriptorProto BLANK = FileDescriptorProto.getDefaultInstance();
  private static final Lens<FileDescriptorProto, String> PACKAGE =
      Optics.lens(FileDescriptorProto::getOptions).field(FileOptions::getJavaPackage);
  private static final Value TEXT = Value.newBuilder().setStringValue("a").build();
  private static final Value FALSE = Value.newBuilder().setBoolValue(false).build();

  @Test
  void anUnsetFieldIsAbsentToAPathAndItsDefaultToAnAccessor() {
    assertThat(Optics.path("options").has(BLANK)).isFalse();
    assertThat(Optics.path("options.java_package").delete(BLANK)).isSameAs(BLANK);
    assertThat(Optics.path("options?.java_package").set(BLANK, "p")).isSameAs(BLANK);
    assertThat(PACKAGE.get(BLANK)).isEmpty();
    assertThat(PACKAGE.update(BLANK, name -> name)).isSameAs(BLANK);
  }

  @Test
  void aWriteMakesTheMessagesAboveItEvenForADefault() {
    for (String name : List.of("p", "")) {
      FileDescriptorProto right =
          BLANK.toBuilder().setOptions(FileOptions.newBuilder().setJavaPackage(name)).build();
      assertThat(PACKAGE.set(BLANK, name)).isEqualTo(right);
      assertThat(Optics.path("options.javaPackage").set(BLANK, name)).isEqualTo(right);
      assertThat(Optics.edit(BLANK).set(PACKAGE, name).value()).isEqualTo(right);
      assertThat(Optics.edit(BLANK).set("options.java_package", name).value()).isEqualTo(right);
    }
    assertRefused(() -> Optics.path("options.java_pakage").set(BLANK, "p"), "java_package");
    assertThat(Optics.path("fields.k.string_value").set(Struct.getDefaultInstance(), "a"))
        .isEqualTo(Struct.newBuilder().putFields("k", TEXT).build());
  }

  @Test
  void aFieldWithoutPresenceIsDeletedToItsDefault() {
    Timestamp time = Timestamp.newBuilder().setSeconds(5).build();
    Timestamp zero = Timestamp.getDefaultInstance();
    assertThat(Optics.path("seconds").delete(time)).isEqualTo(zero);
    assertThat(Optics.path("nanos").delete(time)).isSameAs(time);
    assertThat(Optics.path("seconds").set(time, null)).isEqualTo(zero);
    assertThat(Optics.edit(time).delete("seconds").update("seconds", v -> v + 1).value())
        .isEqualTo(zero.toBuilder().setSeconds(1).build());
  }

  @Test
  void oneCaseOfAOneofClearsTheOther() {
    assertThat(Optics.path("bool_value").set(TEXT, false)).isEqualTo(FALSE);
    assertThat(Optics.lens(Value::getBoolValue).set(TEXT, false)).isEqualTo(FALSE);
    assertThat(Optics.path("bool_value").delete(TEXT)).isSameAs(TEXT);
    assertThat(Deep.merge(TEXT, Map.of("boolValue", false))).isEqualTo(FALSE);
    assertRefused(() -> Deep.merge(TEXT, Map.of("bool_value", true, "number_value", 1)), "oneof");
  }

  @Property(seed = "1")
  void anEditGivesWhatItsStepsGive(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> paths =
        List.of(
            "string_value",
            "struct_value.fields.k.string_value",
            "list_value.values[0].stringValue");
    Value steps = TEXT;
    Edit<Value> edit = Optics.edit(TEXT);
    for (int i = 0; i < 6; i++) {
      String path = paths.get(random.nextInt(paths.size()));
      String value = List.of("a", "b", "delete").get(random.nextInt(3));
      boolean deletes = value.equals("delete");
      steps = deletes ? Optics.path(path).delete(steps) : Optics.path(path).set(steps, value);
      edit = deletes ? edit.delete(path) : edit.set(path, value);
    }
    assertThat(edit.value()).isEqualTo(steps);
    Patch patch = Patch.diff(TEXT, steps);
    assertThat(patch.apply(TEXT)).isEqualTo(steps);
    assertThat(patch.invert(TEXT).apply(steps)).isEqualTo(TEXT);
  }

  @Test
  void wholeValueToolsSeeOnlyWhatIsSet() {
    FileOptions outer = FileOptions.newBuilder().setJavaOuterClassname("a").build();
    FileOptions both = outer.toBuilder().setJavaPackage("a").build();
    FileOptions picked = Deep.pick(both, "javaPackage");
    assertThat(picked).isEqualTo(FileOptions.newBuilder().setJavaPackage("a").build());
    assertThat(Deep.omit(both, "javaPackage")).isEqualTo(outer);
    assertThat(Deep.equal(picked, outer)).isFalse();
    assertThat(Deep.flatten(TEXT)).isEqualTo(Map.of("string_value", "a"));
    assertThat(
            Optics.path("options").clear(BLANK.toBuilder().setOptions(both).build()).getOptions())
        .isEqualTo(FileOptions.getDefaultInstance());
    Patch copy = Patch.from(List.of(Map.of("op", "copy", "from", "/name", "path", "/package")));
    assertRefused(() -> copy.apply(BLANK), "not set");
  }
}
