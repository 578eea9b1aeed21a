package dev.loupe.immutables;

import dev.loupe.internal.ClassFile;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * What chapter 6 of the JVM Specification says of each instruction: its length, where it jumps, and
 * how many words of the stack it takes and gives. A long or a double is two words.
 */
final class Instructions {
  static final int ILOAD = 0x15;
  static final int ILOAD_0 = 0x1a;
  static final int IALOAD = 0x2e;
  static final int ISTORE = 0x36;
  static final int ISTORE_0 = 0x3b;
  static final int IASTORE = 0x4f;
  static final int DUP = 0x59;
  static final int SWAP = 0x5f;
  static final int IINC = 0x84;
  static final int GOTO = 0xa7;
  static final int ARETURN = 0xb0;
  static final int RETURN = 0xb1;
  static final int GETSTATIC = 0xb2;
  static final int PUTSTATIC = 0xb3;
  static final int PUTFIELD = 0xb5;
  static final int INVOKEVIRTUAL = 0xb6;
  static final int INVOKESPECIAL = 0xb7;
  static final int INVOKEDYNAMIC = 0xba;
  static final int NEW = 0xbb;
  static final int CHECKCAST = 0xc0;
  static final int MONITORENTER = 0xc2;
  private static final int IFEQ = 0x99;
  private static final int TABLESWITCH = 0xaa;
  private static final int LOOKUPSWITCH = 0xab;
  private static final int ATHROW = 0xbf;
  private static final int IFNULL = 0xc6;
  private static final int IFNONNULL = 0xc7;

  // Sixteen opcodes to a string. A dot is an entry that depends on the operands, or that is not
  // needed: subroutines, "wide", arrays of several dimensions and far jumps.
  private static final String LENGTHS =
      String.join(
          "",
          "1111111111111111",
          "2323322222111111",
          "1111111111111111",
          "1111112222211111",
          "1111111111111111",
          "1111111111111111",
          "1111111111111111",
          "1111111111111111",
          "1111311111111111",
          "1111111113333333",
          "33333333....1111",
          "1133333335532311",
          "3311..33");
  private static final String TAKES =
      String.join(
          "",
          "0000000000000000",
          "00000...........",
          "..............22",
          "222222..........",
          "...............3",
          "434333312.......",
          "2424242424242424",
          "2424121223232324",
          "2424011122211122",
          "2111422441111112",
          "22222220..111212",
          "10.........01111",
          "1111..11");
  private static final String GIVES =
      String.join(
          "",
          "0111111112211122",
          "11112...........",
          "..............12",
          "121111..........",
          "...............0",
          "000000000.......",
          "1212121212121212",
          "1212121212121212",
          "1212021211212212",
          "1111111110000000",
          "00000000..000000",
          "00.........11110",
          "1100..00");

  private Instructions() {}

  static int op(byte[] code, int at) {
    return code[at] & 0xff;
  }

  /** Gives where each instruction starts, or nothing if one of them is not in the tables. */
  static List<Integer> starts(byte[] code) {
    List<Integer> starts = new ArrayList<>();
    for (int at = 0; at < code.length; ) {
      starts.add(at);
      int op = op(code, at);
      if (isSwitch(op)) {
        at = cases(code, at).limit();
      } else if (op < LENGTHS.length() && LENGTHS.charAt(op) != '.') {
        at += LENGTHS.charAt(op) - '0';
      } else {
        return List.of();
      }
    }
    return starts;
  }

  static int takes(int op) {
    return TAKES.charAt(op) - '0';
  }

  static int gives(int op) {
    return GIVES.charAt(op) - '0';
  }

  /** Whether the instruction after this one can run next. */
  static boolean fallsThrough(int op) {
    return op != ATHROW && (op < GOTO || op > RETURN);
  }

  /** Gives the positions that an instruction may jump to. */
  static List<Integer> targets(byte[] code, int at) {
    int op = op(code, at);
    if ((op >= IFEQ && op <= GOTO) || op == IFNULL || op == IFNONNULL) {
      return List.of(at + (short) ClassFile.operand(code, at));
    } else if (!isSwitch(op)) {
      return List.of();
    }
    ByteBuffer cases = cases(code, at);
    List<Integer> targets = new ArrayList<>(List.of(at + cases.getInt(cases.position())));
    for (int i = cases.position() + 12; i < cases.limit(); i += op == TABLESWITCH ? 4 : 8) {
      targets.add(at + cases.getInt(i));
    }
    return targets;
  }

  /** Gives the words of the types in a descriptor, or in a part of one. */
  static int words(String types) {
    return types
        .replaceAll("\\[*L[^;]*;|\\[+.", "I")
        .replaceAll("[JD]", "II")
        .replace("V", "")
        .length();
  }

  private static boolean isSwitch(int op) {
    return op == TABLESWITCH || op == LOOKUPSWITCH;
  }

  /** Gives the operands of a switch, which start at a multiple of four. */
  private static ByteBuffer cases(byte[] code, int at) {
    int start = (at + 4) & ~3;
    ByteBuffer all = ByteBuffer.wrap(code);
    int length =
        op(code, at) == TABLESWITCH
            ? 12 + 4 * (all.getInt(start + 8) - all.getInt(start + 4) + 1)
            : 8 + 8 * all.getInt(start + 4);
    return ByteBuffer.wrap(code, start, length);
  }
}
