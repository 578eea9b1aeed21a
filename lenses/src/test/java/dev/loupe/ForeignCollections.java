package dev.loupe;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/** Collection classes as applications write them. */
@SuppressWarnings("serial")
final class ForeignCollections {
  private ForeignCollections() {}

  /** Adds nothing. */
  public static final class Names extends ArrayList<Object> {}

  /** Adds state that no method of the list touches. */
  public static final class Tagged extends ArrayList<Object> {
    final List<String> tags = new ArrayList<>();
  }

  /** Inherits a {@code clone()} that shares its set. */
  public static final class Tracking extends ArrayList<Object> {
    final Set<Object> seen = new HashSet<>();

    @Override
    public boolean add(Object element) {
      seen.add(element);
      return super.add(element);
    }
  }

  /** The same for a map. */
  public static final class Indexed extends HashMap<String, Integer> {
    final Map<Integer, String> byValue = new HashMap<>();

    @Override
    public Integer put(String key, Integer value) {
      byValue.put(value, key);
      return super.put(key, value);
    }
  }

  /** Counts calls, so that emptying and refilling it would show. */
  public static final class Counting extends ArrayList<Object> {
    int adds;

    @Override
    public boolean add(Object element) {
      adds++;
      return super.add(element);
    }
  }

  /** Has a {@code clone()} that shares all its elements. */
  public static final class Shallow extends Wrapper implements Cloneable {
    @Override
    public Object clone() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  /** Keeps its elements in a list. */
  public abstract static class Wrapper extends AbstractList<Object> {
    private final List<Object> items = new ArrayList<>();

    @Override
    public Object get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    public Object set(int index, Object element) {
      return items.set(index, element);
    }

    @Override
    public void add(int index, Object element) {
      items.add(index, element);
    }

    @Override
    public Object remove(int index) {
      return items.remove(index);
    }
  }

  /** Has state that can be assigned. */
  public static class Page extends Wrapper {
    int total;
    String cursor;
  }

  /** Cannot be made anew, while its superclass can. */
  public static final class LastPage extends Page {
    LastPage(int total) {
      this.total = total;
    }
  }

  /** Has state that only a constructor sets. */
  public static final class FinalPage extends Wrapper {
    final int total;

    public FinalPage() {
      this(0);
    }

    FinalPage(int total) {
      this.total = total;
    }
  }

  /** Manages an array, beside one field of state. */
  public static final class Buffer extends AbstractList<Object> {
    private Object[] slots = new Object[1];
    private int size;
    String label;

    @Override
    public Object get(int index) {
      return slots[index];
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public boolean add(Object element) {
      reserve(size + 1);
      slots[size++] = element;
      return true;
    }

    void reserve(int capacity) {
      slots = Arrays.copyOf(slots, Math.max(capacity, slots.length));
    }
  }

  /** A map with state. */
  public static final class Section extends AbstractMap<String, Integer> {
    private final Map<String, Integer> entries;
    String title;

    public Section() {
      this(new LinkedHashMap<>());
    }

    Section(Map<String, Integer> entries) {
      this.entries = entries;
    }

    @Override
    public Set<Entry<String, Integer>> entrySet() {
      return entries.entrySet();
    }

    @Override
    public Integer put(String key, Integer value) {
      return entries.put(key, value);
    }
  }

  /** All its instances show one map. */
  public static final class Global extends AbstractMap<String, Integer> {
    private static final Map<String, Integer> ALL = new HashMap<>(Map.of("a", 1));

    @Override
    public Set<Entry<String, Integer>> entrySet() {
      return ALL.entrySet();
    }

    @Override
    public Integer put(String key, Integer value) {
      return ALL.put(key, value);
    }
  }

  /** Can be cloned and then not changed. */
  public static final class ReadOnly extends HashMap<String, Integer> {
    ReadOnly(Map<String, Integer> entries) {
      super(entries);
    }

    @Override
    public Integer put(String key, Integer value) {
      throw new UnsupportedOperationException();
    }
  }

  /** Rejects some elements. */
  public static final class Positive extends ArrayList<Object> {
    @Override
    public boolean add(Object element) {
      if ((Integer) element < 0) {
        throw new IllegalStateException("negative");
      }
      return super.add(element);
    }
  }

  /** Has a comparator that its constructor without arguments does not give. */
  public static final class Jobs extends PriorityQueue<Integer> {
    public Jobs() {}

    Jobs(Comparator<Integer> order) {
      super(order);
    }
  }
}
