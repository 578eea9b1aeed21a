package dev.loupe.internal.builtin;

import static java.lang.invoke.MethodType.methodType;

import dev.loupe.internal.ClassFile;
import dev.loupe.internal.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a record's constructor must be given so that an untouched component stays as it is.
 *
 * <p>A hand-written accessor may mask its field, and then the copy needs the field. It may also
 * undo what the constructor did, and then the copy needs the accessor's value. So where the two
 * differ, a copy from the fields alone shows which it is.
 */
final class RecordArguments {
  /** {@code aload_0}, {@code getfield} with its operand, and a return. */
  private static final int PLAIN_ACCESSOR_BYTES = 5;

  private final Constructor<?> constructor;
  private final Field[] fields;

  private RecordArguments(Constructor<?> constructor, Field[] fields) {
    this.constructor = constructor;
    this.fields = fields;
  }

  /** Gives null if the accessors will do, or if the fields are closed to Loupe. */
  static @Nullable RecordArguments of(Constructor<?> constructor, RecordComponent[] parts) {
    if (onlyReadFields(ClassFile.of(constructor.getDeclaringClass()), parts)) {
      return null;
    }
    Field[] fields = new Field[parts.length];
    for (int i = 0; i < parts.length; i++) {
      try {
        fields[i] = constructor.getDeclaringClass().getDeclaredField(parts[i].getName());
      } catch (NoSuchFieldException renamedByShrinker) {
        return null;
      }
      if (!Handles.canRead(fields[i])) {
        return null;
      }
    }
    return constructor.trySetAccessible() ? new RecordArguments(constructor, fields) : null;
  }

  private static boolean onlyReadFields(@Nullable ClassFile file, RecordComponent[] parts) {
    if (file == null) {
      return false;
    }
    for (RecordComponent part : parts) {
      byte[] code = file.code(part.getAccessor());
      if (code == null
          || code.length != PLAIN_ACCESSOR_BYTES
          || code[0] != ClassFile.ALOAD_0
          || code[1] != (byte) ClassFile.GETFIELD
          || !file.memberName(code, 1).equals(part.getName())) {
        return false;
      }
    }
    return true;
  }

  /** Gives a handle of the accessor's type that reads the argument for a component. */
  MethodHandle reader(int index, MethodHandle accessor) {
    Class<?> owner = accessor.type().parameterType(0);
    Class<?> held = accessor.type().returnType();
    MethodHandle field = Handles.reader(fields[index]);
    Class<?> compared =
        held == float.class || held == double.class
            ? double.class
            : !held.isPrimitive() ? Object.class : held == boolean.class ? held : long.class;
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodHandle choose =
          lookup.findVirtual(
              RecordArguments.class,
              "choose",
              methodType(compared, int.class, Object.class, compared, compared));
      MethodHandle bound =
          MethodHandles.explicitCastArguments(
              MethodHandles.insertArguments(choose, 0, this, index),
              methodType(held, owner, held, held));
      return MethodHandles.permuteArguments(
          MethodHandles.filterArguments(bound, 1, accessor, field), accessor.type(), 0, 0, 0);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Missing helper choose", e);
    }
  }

  @Nullable Object choose(int index, Object record, @Nullable Object shown, @Nullable Object held) {
    return (shown == held || takesField(index, record)) ? held : shown;
  }

  long choose(int index, Object record, long shown, long held) {
    return (shown == held || takesField(index, record)) ? held : shown;
  }

  boolean choose(int index, Object record, boolean shown, boolean held) {
    return (shown == held || takesField(index, record)) ? held : shown;
  }

  double choose(int index, Object record, double shown, double held) {
    boolean same = Double.doubleToRawLongBits(shown) == Double.doubleToRawLongBits(held);
    return (same || takesField(index, record)) ? held : shown;
  }

  private boolean takesField(int index, Object record) {
    Object[] held = Arrays.stream(fields).map(field -> FieldValues.read(field, record)).toArray();
    try {
      return FieldValues.same(fields[index], record, constructor.newInstance(held));
    } catch (InvocationTargetException rejected) {
      if (rejected.getCause() instanceof Error error) {
        throw error;
      }
      return false; // The fields are not in the form that the constructor takes.
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("An accessible constructor was refused: " + constructor, e);
    }
  }
}
