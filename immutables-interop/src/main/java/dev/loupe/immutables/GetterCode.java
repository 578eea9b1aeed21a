package dev.loupe.immutables;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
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
  private static final int ALOAD_0 = 0x2a;
  private static final int GETFIELD = 0xb4;
  private static final int INVOKESTATIC = 0xb8;

  /** {@code returned} is the field that is given back as it is, or wrapped in an optional. */
  private record Body(Set<String> reads, @Nullable String returned) {}

  private final Map<Class<?>, Map<String, Body>> bodies = new HashMap<>();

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

  private static boolean sees(Method getter, Field field) {
    return field.getDeclaringClass().isAssignableFrom(getter.getDeclaringClass());
  }

  private @Nullable Body bodyOf(Method getter) {
    return bodies
        .computeIfAbsent(getter.getDeclaringClass(), GetterCode::load)
        .get(getter.getName());
  }

  private static Map<String, Body> load(Class<?> type) {
    String path = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream file = type.getResourceAsStream(path)) {
      return file == null ? Map.of() : parse(new DataInputStream(new BufferedInputStream(file)));
    } catch (IOException | IndexOutOfBoundsException unreadable) {
      return Map.of();
    }
  }

  /** Follows chapter 4 of the Java Virtual Machine Specification. */
  private static Map<String, Body> parse(DataInputStream in) throws IOException {
    in.skipNBytes(8); // The magic number and the version.
    Pool pool = new Pool(in);
    in.skipNBytes(6); // The flags, the class and its superclass.
    in.skipNBytes(2L * in.readUnsignedShort()); // The interfaces.
    members(in, pool); // The fields, which have no code.
    return members(in, pool);
  }

  /** Reads a table of members, and gives the bodies of the methods without parameters. */
  @CanIgnoreReturnValue
  private static Map<String, Body> members(DataInputStream in, Pool pool) throws IOException {
    Map<String, Body> found = new HashMap<>();
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      boolean synthetic = (in.readUnsignedShort() & 0x1000) != 0;
      String name = pool.texts[in.readUnsignedShort()];
      boolean wanted = pool.texts[in.readUnsignedShort()].startsWith("()") && !synthetic;
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        boolean isCode = pool.texts[in.readUnsignedShort()].equals("Code");
        long length = in.readInt();
        if (wanted && isCode) {
          in.skipNBytes(4); // The sizes of the stack and of the locals.
          byte[] code = in.readNBytes(in.readInt());
          found.put(name, body(code, pool));
          length -= 8 + code.length;
        }
        in.skipNBytes(length);
      }
    }
    return found;
  }

  private static Body body(byte[] code, Pool pool) {
    Set<String> reads = new HashSet<>();
    String first = null;
    // Operands are not told from instructions. They would have to spell out four exact bytes.
    for (int i = 0; i + 3 < code.length; i++) {
      if ((code[i] & 0xff) == ALOAD_0 && (code[i + 1] & 0xff) == GETFIELD) {
        String field = pool.memberName(operand(code, i + 2));
        reads.add(field);
        first = i == 0 ? field : first;
      }
    }
    boolean wraps =
        code.length == 8
            && (code[4] & 0xff) == INVOKESTATIC
            && pool.memberName(operand(code, 5)).equals("ofNullable");
    return new Body(reads, code.length == 5 || wraps ? first : null);
  }

  private static int operand(byte[] code, int at) {
    return (code[at] & 0xff) << 8 | (code[at + 1] & 0xff);
  }

  /** The constant pool, as far as it names members. */
  private static final class Pool {
    final String[] texts;

    /** From a member to its name-and-type entry, and from that to its name. */
    private final int[] links;

    Pool(DataInputStream in) throws IOException {
      texts = new String[in.readUnsignedShort()];
      links = new int[texts.length];
      Arrays.fill(texts, "");
      int at = 1;
      while (at < texts.length) {
        int tag = in.readUnsignedByte();
        switch (tag) {
          case 1 -> texts[at] = in.readUTF();
          case 9, 10, 11 -> links[at] = in.readInt() & 0xffff; // A field or a method.
          case 12 -> links[at] = in.readInt() >>> 16; // A name and a type.
          case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
          case 15 -> in.skipNBytes(3);
          case 3, 4, 17, 18 -> in.skipNBytes(4);
          case 5, 6 -> in.skipNBytes(8);
          default -> throw new IOException("A constant of a later Java version");
        }
        at += tag == 5 || tag == 6 ? 2 : 1; // A long or a double takes two places.
      }
    }

    String memberName(int index) {
      return index < links.length ? texts[links[links[index]]] : "";
    }
  }
}
