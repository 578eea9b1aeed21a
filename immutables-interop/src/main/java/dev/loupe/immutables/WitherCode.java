package dev.loupe.immutables;

import static dev.loupe.internal.ClassFile.ALOAD_0;
import static dev.loupe.internal.ClassFile.GETFIELD;

import dev.loupe.internal.ClassFile;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/**
 * Proves from its code that a wither leaves the old value of its field alone, as those of
 * Immutables and Lombok do.
 *
 * <p>Such a wither uses {@code this} in three ways only: it compares the field, it returns {@code
 * this}, and it passes the other fields straight to its own class's constructor. Anything else, and
 * any instruction that is not listed here, leaves the wither unproved.
 */
final class WitherCode {
  private static final int ALOAD = 0x19;
  private static final int ALOAD_1 = 0x2b;
  private static final int ALOAD_3 = 0x2d;
  private static final int DUP = 0x59;
  private static final int IF_ACMPEQ = 0xa5;
  private static final int IF_ACMPNE = 0xa6;
  private static final int GOTO = 0xa7;
  private static final int ARETURN = 0xb0;
  private static final int INVOKEVIRTUAL = 0xb6;
  private static final int INVOKESPECIAL = 0xb7;
  private static final int INVOKEINTERFACE = 0xb9;
  private static final int NEW = 0xbb;

  private final ClassFile file;
  private final byte[] code;
  private final String owner;
  private final String field;

  private WitherCode(ClassFile file, byte[] code, Class<?> owner, Field field) {
    this.file = file;
    this.code = code;
    this.owner = owner.getName().replace('.', '/');
    this.field = field.getName();
  }

  static boolean leavesAlone(Method wither, Field field, GetterCode classes) {
    ClassFile file = classes.fileOf(wither.getDeclaringClass());
    byte[] code = file == null ? null : file.code(wither);
    return file != null
        && code != null
        && new WitherCode(file, code, wither.getDeclaringClass(), field).isHarmless();
  }

  private boolean isHarmless() {
    int at = 0;
    while (at >= 0 && at < code.length) {
      if (op(at) == NEW && file.className(code, at).equals(owner)) {
        at = afterConstruction(at + 3);
      } else if (op(at) == ALOAD_0) {
        at = isReturn(at + 1) ? at + 1 : afterComparison(at + 1);
      } else {
        at = after(at);
      }
    }
    return at == code.length;
  }

  private boolean isReturn(int at) {
    return op(op(at) == GOTO ? at + (short) ClassFile.operand(code, at) : at) == ARETURN;
  }

  /** Passes a field and its comparison with a variable. Like the others, gives -1 if it cannot. */
  private int afterComparison(int at) {
    int variable = at + 3;
    if (op(at) != GETFIELD
        || !(op(variable) == ALOAD || (op(variable) >= ALOAD_1 && op(variable) <= ALOAD_3))) {
      return -1;
    }
    int test = after(variable);
    boolean compares =
        op(test) == IF_ACMPEQ
            || op(test) == IF_ACMPNE
            || (op(test) >= INVOKEVIRTUAL
                && op(test) <= INVOKEINTERFACE
                && file.memberName(code, test).equals("equals"));
    return compares ? after(test) : -1;
  }

  /** Passes the arguments of a constructor, and its call. */
  private int afterConstruction(int start) {
    // Immutables may pass "this" first, only to give the constructor a signature of its own.
    boolean padded = op(start) == DUP && op(start + 1) == ALOAD_0 && op(start + 2) != GETFIELD;
    int at = padded ? start + 2 : start;
    while (at >= 0 && op(at) != INVOKESPECIAL) {
      if (op(at) == ALOAD_0) {
        at = op(at + 1) == GETFIELD && !file.memberName(code, at + 1).equals(field) ? at + 4 : -1;
      } else {
        at = op(at) <= ALOAD_3 || op(at) == DUP ? after(at) : -1;
      }
    }
    return at < 0 || (padded && !ignoresFirstParameter(at)) ? -1 : after(at);
  }

  private boolean ignoresFirstParameter(int call) {
    byte[] constructor = file.callee(code, call);
    int at = 0;
    while (constructor != null && at < constructor.length) {
      int op = constructor[at] & 0xff;
      if (op == ALOAD_1 || length(op) < 0) {
        return false;
      }
      at += length(op);
    }
    return constructor != null;
  }

  private int op(int at) {
    return at >= 0 && at < code.length ? code[at] & 0xff : -1;
  }

  private int after(int at) {
    return length(op(at)) < 0 ? -1 : at + length(op(at));
  }

  /** Gives the bytes of an instruction, or -1 for one that a generated wither has no use for. */
  private static int length(int op) {
    if (op == 0x12 || (op >= 0x15 && op <= ALOAD) || (op >= 0x36 && op <= 0x3a)) {
      return 2; // A constant, or a variable, by its number.
    } else if ((op >= 0x01 && op <= 0x0f) || (op >= 0x1a && op <= ALOAD_3)) {
      return 1; // Loads.
    } else if (op >= 0x3b && op <= 0x4e) {
      return 1; // Stores.
    } else if ((op >= 0x99 && op <= GOTO) || (op >= GETFIELD && op < INVOKEINTERFACE)) {
      return 3; // Jumps, fields and calls.
    }
    return switch (op) {
      case 0x57, DUP, ARETURN, 0xb1, 0xbf -> 1; // Also pop, return and athrow.
      case 0x13, NEW, 0xc0, 0xc6, 0xc7 -> 3; // Also ldc_w, checkcast and the tests for null.
      case INVOKEINTERFACE -> 5;
      default -> -1;
    };
  }
}
