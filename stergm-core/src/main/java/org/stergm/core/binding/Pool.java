package org.stergm.core.binding;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.stergm.api.term.Factor;
import org.stergm.core.formula.Levels;
import org.stergm.core.formula.Value;
import org.stergm.core.panel.NodeTable;

/**
 * The nodes of all a study's transitions. A term takes its levels from here, so that it has the
 * same coefficients in every transition. Thread-safe.
 */
public final class Pool {
  private final List<NodeTable> tables;
  private final Map<String, Census> censuses = new ConcurrentHashMap<>();

  /** The levels of a factor, and the number of nodes at each, summed over transitions. */
  private static final class Census {
    final Levels levels;
    final long[] sizes;

    Census(List<Value> vectors) {
      levels = Levels.of(vectors);
      sizes = new long[levels.labels().size()];
      for (Value vector : vectors) {
        for (int code : levels.codes(vector)) {
          sizes[code]++;
        }
      }
    }
  }

  public Pool(List<NodeTable> tables) {
    this.tables = List.copyOf(tables);
  }

  /**
   * The factor that crosses some columns, on one table. A level that the study never had, which a
   * simulation may meet, comes after the others.
   */
  Factor factor(List<Column> columns, int mode, NodeTable table) {
    String key = mode + " " + columns.stream().map(Column::expr).toList();
    Census census =
        censuses.computeIfAbsent(
            key, k -> new Census(tables.stream().map(t -> crossed(columns, mode, t)).toList()));
    Value values = crossed(columns, mode, table);
    Levels levels = census.levels;
    int[] own = levels.codes(values);
    if (Arrays.stream(own).anyMatch(code -> code < 0)) {
      levels = levels.extendedBy(values);
      own = levels.codes(values);
    }
    int[] codes = new int[table.shape().nodeCount()];
    Arrays.fill(codes, -1);
    System.arraycopy(own, 0, codes, Column.firstNode(table.shape(), mode), own.length);
    String label = columns.stream().map(Column::label).collect(Collectors.joining("."));
    return new PooledFactor(label, levels.labels(), codes, census.sizes);
  }

  double[] distinctValues(Column column) {
    return Levels.numbersIn(tables.stream().map(table -> column.numbers(table, 0)).toList());
  }

  private static Value crossed(List<Column> columns, int mode, NodeTable table) {
    Value crossed = columns.get(0).values(table, mode);
    for (Column column : columns.subList(1, columns.size())) {
      crossed = Levels.cross(crossed, column.values(table, mode), ".");
    }
    return crossed;
  }
}
