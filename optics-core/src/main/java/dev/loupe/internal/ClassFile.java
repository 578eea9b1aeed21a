package dev.loupe.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The code of one class's methods, as chapter 4 of the JVM Specification lays it out.
 *
 * <p>A program's first write reads one, so text is joined with {@code concat}: the first {@code +}
 * takes a cold JVM many milliseconds.
 */
public final class ClassFile {
  public static final int ALOAD_0 = 0x2a;
  public static final int GETFIELD = 0xb4;
  public static final int INVOKESTATIC = 0xb8;

  private final Pool pool;

  /** By name and descriptor. */
  private final Map<String, byte[]> methods;

  private ClassFile(DataInputStream in) throws IOException {
    in.skipNBytes(8); // The magic number and the version.
    pool = new Pool(in);
    in.skipNBytes(6); // The flags, the class and its superclass.
    in.skipNBytes(2L * in.readUnsignedShort()); // The interfaces.
    members(in, pool); // The fields, which have no code.
    methods = members(in, pool);
  }

  /** Gives null for a class that was made in memory, or whose file cannot be read. */
  public static @Nullable ClassFile of(Class<?> type) {
    String path = "/".concat(nameOf(type)).concat(".class");
    try (InputStream file = type.getResourceAsStream(path)) {
      return file == null
          ? null
          : new ClassFile(new DataInputStream(new BufferedInputStream(file)));
    } catch (IOException | IndexOutOfBoundsException unreadable) {
      return null;
    }
  }

  public byte @Nullable [] code(Method method) {
    return code(signature(method));
  }

  public byte @Nullable [] code(String signature) {
    return methods.get(signature);
  }

  /** Gives the name and the descriptor of a method or a constructor. */
  public static String signature(Executable member) {
    Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
    return (member instanceof Method ? member.getName() : "<init>")
        .concat(
            MethodType.methodType(result, member.getParameterTypes()).toMethodDescriptorString());
  }

  /** Gives a class's name as class files spell it. */
  public static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  /** Gives the class whose field or method the instruction at a position uses. */
  public String ownerName(byte[] code, int at) {
    return pool.texts[pool.first[pool.first[operand(code, at)]]];
  }

  /** Gives the code of what the instruction at a position calls, if this class declares it. */
  public byte @Nullable [] callee(byte[] code, int at) {
    return methods.get(memberName(code, at) + descriptor(code, at));
  }

  /** Gives the name of the field or method that the instruction at a position uses. */
  public String memberName(byte[] code, int at) {
    return pool.text(operand(code, at), pool.first);
  }

  public String descriptor(byte[] code, int at) {
    return pool.text(operand(code, at), pool.second);
  }

  /** Gives the name, with slashes, of the class that the instruction at a position makes. */
  public String className(byte[] code, int at) {
    return pool.texts[pool.first[operand(code, at)]];
  }

  /** Gives the two bytes that follow the instruction at a position. */
  public static int operand(byte[] code, int at) {
    return (code[at + 1] & 0xff) << 8 | (code[at + 2] & 0xff);
  }

  @CanIgnoreReturnValue
  private static Map<String, byte[]> members(DataInputStream in, Pool pool) throws IOException {
    Map<String, byte[]> found = new HashMap<>();
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(2); // The flags.
      String key = pool.texts[in.readUnsignedShort()].concat(pool.texts[in.readUnsignedShort()]);
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        boolean isCode = pool.texts[in.readUnsignedShort()].equals("Code");
        long length = in.readInt();
        if (isCode) {
          in.skipNBytes(4); // The sizes of the stack and of the locals.
          byte[] code = in.readNBytes(in.readInt());
          found.put(key, code);
          length -= 8 + code.length;
        }
        in.skipNBytes(length);
      }
    }
    return found;
  }

  /** The constant pool, as far as it names classes and members. */
  private static final class Pool {
    final String[] texts;

    /** What an entry refers to: a member's class and name-and-type, or that one's name and type. */
    final int[] first;

    final int[] second;

    Pool(DataInputStream in) throws IOException {
      texts = new String[in.readUnsignedShort()];
      first = new int[texts.length];
      second = new int[texts.length];
      Arrays.fill(texts, "");
      int at = 1;
      while (at < texts.length) {
        int tag = in.readUnsignedByte();
        switch (tag) {
          case 1 -> texts[at] = in.readUTF();
          case 7 -> first[at] = in.readUnsignedShort();
          case 9, 10, 11, 12, 18 -> {
            first[at] = in.readUnsignedShort();
            second[at] = in.readUnsignedShort();
          }
          case 8, 16, 19, 20 -> in.skipNBytes(2);
          case 15 -> in.skipNBytes(3);
          case 3, 4, 17 -> in.skipNBytes(4);
          case 5, 6 -> in.skipNBytes(8);
          default -> throw new IOException("A constant of a later Java version");
        }
        at += tag == 5 || tag == 6 ? 2 : 1; // A long or a double takes two places.
      }
    }

    String text(int member, int[] half) {
      return member < texts.length ? texts[half[second[member]]] : "";
    }
  }
}
