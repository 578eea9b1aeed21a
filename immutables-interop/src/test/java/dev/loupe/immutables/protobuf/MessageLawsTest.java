package dev.loupe.immutables.protobuf;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileOptions;
import com.google.protobuf.Int64Value;
import com.google.protobuf.Struct;
import com.google.protobuf.Timestamp;
import com.google.protobuf.Value;
import dev.loupe.Optics;
import dev.loupe.optic.Traversal;
import dev.loupe.testing.OpticLaws;
import dev.loupe.testing.Subject;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

class MessageLawsTest extends OpticLaws {
  @Override
  protected List<Subject<?, ?>> subjects() {
    return List.of(
        inFile(Optics.lens(FileDescriptorProto::getOptions).field(FileOptions::getJavaPackage)),
        inFile(
            Optics.of(FileDescriptorProto.class)
                .each(FileDescriptorProto::getMessageTypeList)
                .field(DescriptorProto::getName)),
        inFile(
            Optics.of(FileDescriptorProto.class).index(FileDescriptorProto::getDependencyList, 0)),
        inFile(Optics.path(FileDescriptorProto.class, "options.goPackage", String.class)),
        inFile(Optics.path("message_type[1].field[0].name", String.class)),
        Subject.of(
            Optics.path("public_dependency[0]", Integer.class),
            MessageLawsTest::file,
            Random::nextInt),
        Subject.of(
            Optics.lens(Timestamp::getSeconds),
            random -> Timestamp.newBuilder().setSeconds(random.nextLong()).build(),
            Random::nextLong),
        Subject.of(
            Optics.lens(Any::getValue),
            random -> Any.pack(Int64Value.of(random.nextLong())),
            random -> ByteString.copyFromUtf8(word(random))),
        Subject.of(
            Optics.of(Struct.class).key(Struct::getFieldsMap, "a"),
            MessageLawsTest::struct,
            MessageLawsTest::text),
        Subject.of(
            Optics.path("fields.a.number_value", Double.class),
            MessageLawsTest::struct,
            Random::nextDouble),
        Subject.of(
            Optics.traversal("fields.*.string_value", String.class),
            MessageLawsTest::struct,
            MessageLawsTest::word));
  }

  private static Subject<?, ?> inFile(Traversal<? super FileDescriptorProto, String> optic) {
    return withFiles(optic, MessageLawsTest::file);
  }

  private static <S> Subject<S, String> withFiles(
      Traversal<S, String> optic, Function<Random, ? extends S> files) {
    return Subject.of(optic, files::apply, MessageLawsTest::word);
  }

  private static FileDescriptorProto file(Random random) {
    return FileDescriptorProto.newBuilder()
        .setOptions(FileOptions.newBuilder().setJavaPackage(word(random)))
        .addDependency(word(random))
        .addPublicDependency(random.nextInt())
        .addMessageType(DescriptorProto.newBuilder().setName(word(random)))
        .addMessageType(
            DescriptorProto.newBuilder()
                .setName(word(random))
                .addField(FieldDescriptorProto.newBuilder().setNumber(1)))
        .build();
  }

  private static Struct struct(Random random) {
    return Struct.newBuilder().putFields("a", text(random)).putFields("b", text(random)).build();
  }

  private static Value text(Random random) {
    return Value.newBuilder().setStringValue(word(random)).build();
  }

  private static String word(Random random) {
    return "w" + random.nextInt();
  }
}
