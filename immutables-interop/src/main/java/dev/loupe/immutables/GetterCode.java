package dev.loupe.immutables;

import static dev.loupe.internal.ClassFile.ALOAD_0;
import static dev.loupe.internal.ClassFile.GETFIELD;
import static dev.loupe.internal.ClassFile.INVOKESTATIC;

import dev.loupe.internal.ClassFile;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which fields a getter reads, from the class file of its class.
 *
 * <p>A name only hints that a method shows a field, and calling an unknown method may do harm. A
 * class file proves it, runs nothing, and can be read even in a package that is closed to Loupe. It
 * is read only where names and fields leave a doubt. A class that was made in memory has none, and
 * then nothing is proved. An instance serves the study of one class, on one thread.
 */
final class GetterCode {
  /** {@code returned} is the field that is given back as it is, or wrapped in an optional. */
  private record Body(Set<String> reads, @Nullable String returned) {}

  private final Map<Class<?>, Optional<ClassFile>> files = new HashMap<>();

  boolean isKnown(Method getter) {
    return bodyOf(getter) != null;
  }

  /** Whether the method does nothing but return this field, perhaps in an {@code Optional}. */
  boolean returns(Method getter, Field field) {
    Body body = bodyOf(getter);
    return body != null && sees(getter, field) && field.getName().equals(body.returned);
  }

  boolean reads(Method getter, Field field) {
    Body body = bodyOf(getter);
    return body != null && sees(getter, field) && body.reads.contains(field.getName());
  }

  /** Whether the method does nothing but store its argument in this field, which is an object. */
  boolean assigns(Method setter, Field field) {
    ClassFile file = fileOf(setter.getDeclaringClass());
    byte[] code = file == null ? null : file.code(setter);
    return file != null
        && code != null
        && code.length == 6
        && Instructions.op(code, 0) == ALOAD_0
        && Instructions.op(code, 1) == ALOAD_0 + 1
        && Instructions.op(code, 2) == Instructions.PUTFIELD
        && sees(setter, field)
        && file.memberName(code, 2).equals(field.getName());
  }

  private static boolean sees(Method getter, Field field) {
    return field.getDeclaringClass().isAssignableFrom(getter.getDeclaringClass());
  }

  @Nullable ClassFile fileOf(Class<?> type) {
    return files.computeIfAbsent(type, key -> Optional.ofNullable(ClassFile.of(key))).orElse(null);
  }

  private @Nullable Body bodyOf(Method getter) {
    ClassFile file = getter.getParameterCount() > 0 ? null : fileOf(getter.getDeclaringClass());
    byte[] code = file == null ? null : file.code(getter);
    return file == null || code == null ? null : body(code, file);
  }

  private static Body body(byte[] code, ClassFile file) {
    Set<String> reads = new HashSet<>();
    String first = null;
    // Operands are not told from instructions. They would have to spell out four exact bytes.
    for (int i = 0; i + 3 < code.length; i++) {
      if ((code[i] & 0xff) == ALOAD_0 && (code[i + 1] & 0xff) == GETFIELD) {
        String field = file.memberName(code, i + 1);
        reads.add(field);
        first = i == 0 ? field : first;
      }
    }
    boolean wraps =
        code.length == 8
            && (code[4] & 0xff) == INVOKESTATIC
            && file.memberName(code, 4).equals("ofNullable");
    return new Body(reads, code.length == 5 || wraps ? first : null);
  }
}
