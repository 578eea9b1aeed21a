package dev.loupe;

import static dev.loupe.RandomTrees.children;
import static dev.loupe.RandomTrees.isList;

import dev.loupe.RandomTrees.NamedKey;
import dev.loupe.RandomTrees.Nest;
import dev.loupe.RandomTrees.Pair;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A random write, which Loupe can make in several ways and a plain recursion makes without Loupe.
 *
 * @param steps keys, positions and {@code "*"}
 */
record ModelWrite(Verb verb, List<Object> steps, Integer value) {
  enum Verb {
    SET,
    UPDATE,
    DELETE,
    PUSH,
    INSERT
  }

  private static final Object GONE = new Object();

  /** Mostly names what is there. It often stays beside the last write, as steps of an edit do. */
  static ModelWrite random(Random random, Object root, ModelWrite last) {
    List<Object> steps = new ArrayList<>();
    boolean beside = last != null && random.nextInt(3) > 0;
    int length = beside ? last.steps.size() : random.nextInt(5);
    Object node = root;
    for (int i = 0; i < length; i++) {
      Map<Object, Object> children = children(node);
      if (children == null && random.nextInt(8) > 0) {
        break;
      }
      Object step = RandomTrees.KEYS.get(random.nextInt(node instanceof Record ? 2 : 3));
      if (beside && i < length - 1) {
        step = last.steps.get(i);
      } else if (random.nextInt(node instanceof Set<?> ? 2 : 6) == 0) {
        step = "*";
      } else if (isList(node)) {
        step = random.nextInt(random.nextBoolean() ? 3 : children.size() + 1);
      }
      steps.add(step);
      node =
          children == null || children.isEmpty()
              ? null
              : step.equals("*") ? children.values().iterator().next() : children.get(step);
    }
    boolean adds = isList(node) || node instanceof Set<?> || random.nextInt(10) == 0;
    Verb verb =
        List.of(Verb.values())
            .get(adds && random.nextInt(3) > 0 ? 3 + random.nextInt(2) : random.nextInt(3));
    return new ModelWrite(
        steps.isEmpty() && verb == Verb.SET ? Verb.PUSH : verb, steps, random.nextInt(6));
  }

  /** Gives a path that has never been used, and so has fused nothing. */
  PathOptic path() {
    return generalPath(null);
  }

  /** Names the keys that {@code root} has by enum, which no run takes since it needs converting. */
  PathOptic generalPath(Object root) {
    PathOptic path = Optics.at();
    Object node = root;
    for (Object step : steps) {
      boolean held = node instanceof Map<?, ?> map && map.containsKey(step);
      path =
          step instanceof Integer index
              ? path.index(index)
              : step.equals("*")
                  ? path.each()
                  : path.key(held ? NamedKey.valueOf((String) step) : step);
      node = children(node) == null ? null : children(node).get(step);
    }
    return path;
  }

  Object on(PathOptic path, Object root) {
    return switch (verb) {
      case SET -> path.set(root, value);
      case UPDATE -> path.update(root, (UnaryOperator<Object>) ModelWrite::raiseOdd);
      case DELETE -> path.delete(root);
      case PUSH -> path.push(root, value);
      case INSERT -> path.insert(root, value, 0);
    };
  }

  Edit<Object> in(Edit<Object> edit) {
    return switch (verb) {
      case SET -> edit.set(path(), value);
      case UPDATE -> edit.update(path(), (UnaryOperator<Object>) ModelWrite::raiseOdd);
      case DELETE -> edit.delete(path());
      case PUSH -> edit.push(path(), value);
      case INSERT -> edit.insert(path(), value, 0);
    };
  }

  /** Gives nothing for a write that creates parents, pads a list or meets a wrong type. */
  Optional<Object> modelled(Object root) {
    try {
      return Optional.of(write(root, 0)).filter(result -> result != GONE);
    } catch (UnsupportedOperationException outsideTheModel) {
      return Optional.empty();
    }
  }

  private Object write(Object node, int index) {
    if (index == steps.size()) {
      return focus(node);
    }
    Object step = node instanceof Map<?, ?> ? steps.get(index).toString() : steps.get(index);
    Map<Object, Object> before = children(node);
    Map<Object, Object> after = children(node);
    require(before != null);
    if (step.equals("*")) {
      after.replaceAll((key, child) -> write(child, index + 1));
    } else if (before.containsKey(step)) {
      require(!(node instanceof Set<?>));
      after.put(step, write(before.get(step), index + 1));
    } else {
      require(node instanceof Map<?, ?> && verb == Verb.SET && index == steps.size() - 1);
      after.put(step, value);
      return after;
    }
    if (node instanceof Record) {
      after.replaceAll((key, child) -> child == GONE ? null : child);
    }
    boolean same = before.keySet().stream().allMatch(key -> same(before.get(key), after.get(key)));
    after.values().removeIf(child -> child == GONE);
    return same ? node : rebuilt(node, after);
  }

  private Object focus(Object node) {
    if (verb == Verb.SET || verb == Verb.DELETE) {
      return verb == Verb.SET ? value : GONE;
    } else if (verb == Verb.UPDATE) {
      return raiseOdd(node);
    }
    require(isList(node) || (node instanceof Set<?> && verb == Verb.PUSH));
    List<Object> elements = new ArrayList<>(children(node).values());
    elements.add(verb == Verb.PUSH ? elements.size() : 0, value);
    if (node instanceof Set<?> set) {
      return set.contains(value) ? set : new LinkedHashSet<>(elements);
    }
    return elements;
  }

  private static Object rebuilt(Object like, Map<Object, Object> children) {
    Object a = children.get("a");
    if (like instanceof Pair) {
      return new Pair(a, children.get("b"));
    } else if (like instanceof Nest) {
      require(a == null || a instanceof Pair);
      return new Nest((Pair) a, children.get("b"));
    } else if (like instanceof Set<?>) {
      return new LinkedHashSet<>(children.values());
    }
    return isList(like) ? new ArrayList<>(children.values()) : children;
  }

  private static Object raiseOdd(Object node) {
    return node instanceof Integer n && n % 2 == 1 ? (Object) (n + 1) : node;
  }

  private static boolean same(Object a, Object b) {
    return a instanceof Integer ? a.equals(b) : a == b;
  }

  private static void require(boolean modelled) {
    if (!modelled) {
      throw new UnsupportedOperationException();
    }
  }
}
