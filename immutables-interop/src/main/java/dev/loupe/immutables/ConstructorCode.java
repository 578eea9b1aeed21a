package dev.loupe.immutables;

import static dev.loupe.immutables.Instructions.CHECKCAST;
import static dev.loupe.immutables.Instructions.DUP;
import static dev.loupe.immutables.Instructions.GETSTATIC;
import static dev.loupe.immutables.Instructions.IALOAD;
import static dev.loupe.immutables.Instructions.IASTORE;
import static dev.loupe.immutables.Instructions.IINC;
import static dev.loupe.immutables.Instructions.ILOAD;
import static dev.loupe.immutables.Instructions.ILOAD_0;
import static dev.loupe.immutables.Instructions.INVOKEDYNAMIC;
import static dev.loupe.immutables.Instructions.INVOKESPECIAL;
import static dev.loupe.immutables.Instructions.INVOKEVIRTUAL;
import static dev.loupe.immutables.Instructions.ISTORE;
import static dev.loupe.immutables.Instructions.ISTORE_0;
import static dev.loupe.immutables.Instructions.NEW;
import static dev.loupe.immutables.Instructions.PUTFIELD;
import static dev.loupe.immutables.Instructions.PUTSTATIC;
import static dev.loupe.immutables.Instructions.SWAP;
import static dev.loupe.immutables.Instructions.words;
import static dev.loupe.internal.ClassFile.GETFIELD;
import static dev.loupe.internal.ClassFile.INVOKESTATIC;
import static java.util.Collections.nCopies;

import dev.loupe.internal.ClassFile;
import dev.loupe.internal.Values;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells from its code which parameters of a constructor or a factory reach which fields.
 *
 * <p>It runs the code once from top to bottom, with an {@link Origin} in place of each value, and
 * follows {@code this(...)}, {@code super(...)} and a factory's {@code new}. It does not go round
 * loops or into other methods, so it may miss a flow. That costs only evidence: every copy is
 * checked all the same.
 */
final class ConstructorCode {
  /**
   * Where a value comes from.
   *
   * @param parameters the positions of those that it is computed from
   * @param isExact whether it is its one parameter itself
   */
  record Origin(Set<Integer> parameters, boolean isExact) {
    static final Origin NONE = new Origin(Set.of(), false);

    /** The object that is being constructed. */
    private static final Origin SELF = new Origin(Set.of(), true);

    private Origin or(Origin other) {
      return equals(other) ? this : computedFrom(List.of(this, other));
    }

    private static Origin computedFrom(List<Origin> inputs) {
      Set<Integer> all = new HashSet<>();
      inputs.forEach(input -> all.addAll(input.parameters));
      return new Origin(all, false);
    }
  }

  /** The variables and the stack before one instruction, word by word. */
  private record Frame(Map<Integer, Origin> locals, List<Origin> stack) {
    Frame copy() {
      return new Frame(new HashMap<>(locals), new ArrayList<>(stack));
    }

    Frame join(Frame other) {
      other.locals.forEach((index, origin) -> locals.merge(index, origin, Origin::or));
      for (int i = 0; i < Math.min(stack.size(), other.stack.size()); i++) {
        stack.set(i, stack.get(i).or(other.stack.get(i)));
      }
      return this;
    }

    List<Origin> pop(int words) {
      List<Origin> top = stack.subList(stack.size() - words, stack.size());
      List<Origin> taken = List.copyOf(top);
      top.clear();
      return taken;
    }

    void push(int words, Origin origin) {
      stack.addAll(nCopies(words, origin));
    }
  }

  private final Class<?> type;
  private final GetterCode classes;
  private final Map<Field, Origin> stored = new HashMap<>();
  private final Set<String> running = new HashSet<>();

  private ConstructorCode(Class<?> type, GetterCode classes) {
    this.type = type;
    this.classes = classes;
  }

  /** Gives what is stored in each field of {@code type}, as far as the code tells. */
  static Map<Field, Origin> of(Class<?> type, Executable maker, GetterCode classes) {
    List<Origin> arguments = new ArrayList<>();
    if (maker instanceof Constructor<?>) {
      arguments.add(Origin.SELF);
    }
    Class<?>[] parameters = maker.getParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      arguments.addAll(
          nCopies(words(parameters[i].descriptorString()), new Origin(Set.of(i), true)));
    }
    ConstructorCode flow = new ConstructorCode(type, classes);
    flow.run(maker.getDeclaringClass(), ClassFile.signature(maker), arguments);
    return flow.stored;
  }

  private void run(Class<?> owner, String signature, List<Origin> arguments) {
    ClassFile file = Values.isJdk(owner) ? null : classes.fileOf(owner);
    byte[] code = file == null ? null : file.code(signature);
    if (file == null || code == null || !running.add(owner.getName() + signature)) {
      return;
    }
    Frame frame = new Frame(new HashMap<>(), new ArrayList<>());
    for (int i = 0; i < arguments.size(); i++) {
      frame.locals.put(i, arguments.get(i));
    }
    Map<Integer, Frame> waiting = new HashMap<>(Map.of(0, frame));
    List<Integer> starts = Instructions.starts(code);
    for (int i = 0; i < starts.size(); i++) {
      int at = starts.get(i);
      Frame here = waiting.remove(at);
      if (here == null) {
        continue; // Only an exception, or a jump backwards, leads here.
      }
      step(owner, file, code, at, here);
      for (int target : Instructions.targets(code, at)) {
        waiting.merge(target, here.copy(), Frame::join);
      }
      if (Instructions.fallsThrough(Instructions.op(code, at)) && i + 1 < starts.size()) {
        waiting.merge(starts.get(i + 1), here, Frame::join);
      }
    }
    running.remove(owner.getName() + signature);
  }

  private void step(Class<?> owner, ClassFile file, byte[] code, int at, Frame frame) {
    int op = Instructions.op(code, at);
    if ((op >= ILOAD && op < IALOAD) || (op >= ISTORE && op < IASTORE)) {
      variable(op, code[at + 1] & 0xff, frame);
    } else if (op == IINC) {
      frame.locals.computeIfPresent(
          code[at + 1] & 0xff, (index, old) -> Origin.computedFrom(List.of(old)));
    } else if (op >= DUP && op < SWAP) {
      // There are three for one word and three for two, which put the copy 0, 1 or 2 words down.
      List<Origin> top = frame.pop((op - DUP) / 3 + 1);
      frame.stack.addAll(frame.stack.size() - (op - DUP) % 3, top);
      frame.stack.addAll(top);
    } else if (op == SWAP) {
      Collections.swap(frame.stack, frame.stack.size() - 1, frame.stack.size() - 2);
    } else if (op >= GETSTATIC && op <= PUTFIELD) {
      field(op, owner, file.memberName(code, at), words(file.descriptor(code, at)), frame);
    } else if (op >= INVOKEVIRTUAL && op <= INVOKEDYNAMIC) {
      call(file, code, at, frame);
    } else if (op == NEW) {
      boolean isSelf =
          running.stream().noneMatch(call -> call.contains("<init>"))
              && file.className(code, at).equals(ClassFile.nameOf(type));
      frame.push(1, isSelf ? Origin.SELF : Origin.NONE);
    } else if (op != CHECKCAST) {
      frame.push(Instructions.gives(op), Origin.computedFrom(frame.pop(Instructions.takes(op))));
    }
  }

  /** Loads and stores each come for int, long, float, double and reference, in that order. */
  private static void variable(int op, int operand, Frame frame) {
    boolean loads = op < IALOAD;
    int numbered = op - (loads ? ILOAD_0 : ISTORE_0);
    int index = numbered < 0 ? operand : numbered % 4;
    int kind = numbered < 0 ? op - (loads ? ILOAD : ISTORE) : numbered / 4;
    int words = kind % 2 + 1;
    if (loads) {
      frame.push(words, frame.locals.getOrDefault(index, Origin.NONE));
    } else {
      frame.locals.put(index, frame.pop(words).get(0));
    }
  }

  private void field(int op, Class<?> owner, String name, int words, Frame frame) {
    Origin value = op == PUTFIELD || op == PUTSTATIC ? frame.pop(words).get(0) : Origin.NONE;
    Origin holder = op == PUTFIELD || op == GETFIELD ? frame.pop(1).get(0) : Origin.NONE;
    Field own = null;
    for (Field field : holder.equals(Origin.SELF) ? Members.fields(owner) : List.<Field>of()) {
      own = field.getName().equals(name) ? field : own;
    }
    if (op == GETFIELD || op == GETSTATIC) {
      Origin read = own == null ? holder : stored.getOrDefault(own, Origin.NONE);
      frame.push(words, Origin.computedFrom(List.of(read)));
    } else if (own != null) {
      stored.merge(own, value, Origin::or);
    }
  }

  private void call(ClassFile file, byte[] code, int at, Frame frame) {
    int op = Instructions.op(code, at);
    String name = file.memberName(code, at);
    String descriptor = file.descriptor(code, at);
    int end = descriptor.indexOf(')');
    int receiver = op == INVOKESTATIC || op == INVOKEDYNAMIC ? 0 : 1;
    List<Origin> arguments = frame.pop(receiver + words(descriptor.substring(1, end)));
    if (op != INVOKESPECIAL || !name.equals("<init>")) {
      boolean handsBack = !arguments.isEmpty() && name.matches("requireNonNull|checkNotNull");
      frame.push(
          words(descriptor.substring(end + 1)),
          handsBack ? arguments.get(0) : Origin.computedFrom(arguments));
    } else if (arguments.get(0).equals(Origin.SELF)) {
      Members.lineage(type).stream()
          .filter(owner -> ClassFile.nameOf(owner).equals(file.ownerName(code, at)))
          .forEach(owner -> run(owner, name + descriptor, arguments));
    } else if (!frame.stack.isEmpty()) {
      // The new object was duplicated for this call, and what is left of it holds the arguments.
      frame.stack.set(frame.stack.size() - 1, Origin.computedFrom(arguments));
    }
  }
}
