package dev.loupe.internal.model;

import static dev.loupe.internal.Values.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.loupe.internal.Values;
import dev.loupe.structure.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The draft of a list, cut into about √n chunks that are opened only when they are written. So one
 * change to a long vector copies little, and many inserts do not take quadratic time.
 */
final class ListDraft extends Draft {
  private static final int INSERTED = -1;

  /** One element: its place in the original, and its new value or {@code ABSENT}. */
  private static final class Cell {
    final int origin;
    @Nullable Object value;

    Cell(int origin, @Nullable Object value) {
      this.origin = origin;
      this.value = value;
    }
  }

  private final int originalSize;
  private final int width;
  private final List<@Nullable List<Cell>> chunks;
  private int size;

  // Set by locate, which has two results.
  private int chunk;
  private int offset;

  ListDraft(Layout layout, Object original, int step) {
    super(layout, original, step);
    this.originalSize = layout.size(original);
    this.size = originalSize;
    this.width = Math.max(16, (int) Math.sqrt(originalSize));
    this.chunks = new ArrayList<>(Collections.nCopies(originalSize / width + 1, null));
  }

  int size() {
    return size;
  }

  @Override
  @Nullable Object get(@Nullable Object key) {
    locate((Integer) requireNonNull(key));
    List<Cell> cells = chunks.get(chunk);
    if (cells == null) {
      return layout.get(original, chunk * width + offset);
    }
    Cell cell = cells.get(offset);
    return cell.value == ABSENT ? layout.get(original, cell.origin) : cell.value;
  }

  @Override
  @Nullable Object[] values() {
    return Change.applyTo(Arrays.asList(layout.values(original)), netChanges(false)).toArray();
  }

  @Override
  void apply(List<Change> changes) {
    for (int i = changes.size() - 1; i >= 0; i--) {
      Change change = changes.get(i);
      locate(change.index());
      List<Cell> cells = open(chunk);
      switch (change.action()) {
        case PUT -> cells.get(offset).value = change.value();
        case INSERT -> {
          cells.add(offset, new Cell(INSERTED, change.value()));
          size++;
        }
        case REMOVE -> {
          cells.remove(offset);
          size--;
        }
      }
    }
  }

  @Override
  List<Change> changes() {
    return netChanges(true);
  }

  private List<Change> netChanges(boolean finished) {
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < chunks.size(); i++) {
      List<Cell> cells = chunks.get(i);
      if (cells == null) {
        continue;
      }
      int next = i * width;
      for (Cell cell : cells) {
        while (next < cell.origin) {
          changes.add(Change.remove(next++));
        }
        Object value = finished ? finishChild(next, cell.value) : cell.value;
        if (cell.origin == INSERTED) {
          changes.add(Change.insert(next, value));
        } else {
          if (value != ABSENT && !Values.same(layout.get(original, next), value)) {
            changes.add(Change.put(next, value));
          }
          next++;
        }
      }
      while (next < end(i)) {
        changes.add(Change.remove(next++));
      }
    }
    return changes;
  }

  /** Finds an element, or for the size the end of the last chunk. */
  private void locate(int index) {
    offset = index;
    for (chunk = 0; chunk < chunks.size() - 1; chunk++) {
      List<Cell> cells = chunks.get(chunk);
      int length = cells == null ? width : cells.size();
      if (offset < length) {
        return;
      }
      offset -= length;
    }
  }

  private List<Cell> open(int index) {
    List<Cell> cells = chunks.get(index);
    if (cells == null) {
      cells = new ArrayList<>();
      for (int origin = index * width; origin < end(index); origin++) {
        cells.add(new Cell(origin, ABSENT));
      }
      chunks.set(index, cells);
    }
    return cells;
  }

  private int end(int index) {
    return Math.min(originalSize, (index + 1) * width);
  }
}
