package org.stergm.io.formats.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stergm.io.format.InputFile;
import org.stergm.io.format.NetworkSink;
import org.stergm.io.sheet.Grid;
import org.stergm.io.text.Cells;
import org.stergm.io.text.Phrases;

/** The size and labels of a matrix, and whether only one triangle of it is filled in. */
final class MatrixOutline {
  private final InputFile file;
  private final int titles;
  private final boolean hasHeader;
  private final boolean hasRowLabels;
  private final List<Integer> lines = new ArrayList<>();
  private List<String> rowIds = new ArrayList<>();
  private List<String> columnIds = List.of();
  private int columnCount;
  private boolean labelled;
  private boolean upperIsBlank = true;
  private boolean lowerIsBlank = true;
  private boolean hasZero;

  MatrixOutline(InputFile file) {
    this.file = file;
    try (Grid grid = Grid.open(file)) {
      List<List<String>> preview = grid.preview();
      if (preview.isEmpty()) {
        throw file.error("the file is empty.");
      }
      titles = Layout.titleRows(preview);
      List<List<String>> rows = preview.subList(titles, preview.size());
      hasHeader = rows.size() > 1 && isHeader(rows);
      List<List<String>> body = rows.subList(hasHeader ? 1 : 0, rows.size());
      hasRowLabels = hasRowLabels(rows.get(0), body);
      skipToBody(grid);
      if (hasHeader) {
        columnIds = headerLabels(rows.get(0), body);
      }
      measure(grid);
    }
    settleLabels();
  }

  private static boolean isHeader(List<List<String>> rows) {
    List<String> first = rows.get(0).subList(0, Layout.width(rows.get(0)));
    List<String> labels = first.subList(1, first.size());
    boolean distinct = new HashSet<>(labels).size() == labels.size();
    boolean corner = first.get(0).isEmpty() || !Layout.isValue(first.get(0));
    if (!labels.stream().allMatch(Layout::isValue)) {
      return distinct || corner;
    }
    if (!distinct || labels.size() < 2) {
      return false;
    }
    // Numbers are labels beside a corner, where they count up, or above R's row names.
    boolean counting =
        (isSeries(first, "", 1) || isSeries(first, "", 0)) && rows.size() != first.size();
    boolean aboveRowNames =
        rows.get(1).size() == first.size() + 1 && rows.get(1).get(0).equals(first.get(0));
    return counting || aboveRowNames || (corner && !looksLikeTies(labels));
  }

  private static boolean looksLikeTies(List<String> cells) {
    return cells.size() <= 3
        && cells.stream()
            .allMatch(
                cell -> Cells.isMissing(cell) || Cells.count(cell) == 0 || Cells.count(cell) == 1);
  }

  private boolean hasRowLabels(List<String> first, List<List<String>> body) {
    List<String> fronts = body.stream().map(row -> row.get(0)).toList();
    boolean words = fronts.stream().noneMatch(Layout::isValue);
    if (!hasHeader) {
      return words;
    }
    boolean distinct = new HashSet<>(fronts).size() == fronts.size();
    boolean namedCorner =
        distinct && !first.get(0).equals(fronts.get(0)) && new HashSet<>(first).containsAll(fronts);
    return words
        || first.get(0).isEmpty()
        || namedCorner
        || Layout.width(body.get(0)) > first.size();
  }

  private List<String> headerLabels(List<String> header, List<List<String>> body) {
    int widest = body.stream().mapToInt(Layout::width).max().orElse(0);
    boolean corner =
        hasRowLabels
            && (header.get(0).isEmpty()
                || (Layout.width(header) >= widest && !header.get(0).equals(body.get(0).get(0))));
    return header.subList(corner ? 1 : 0, Layout.width(header));
  }

  void skipToBody(Grid grid) {
    grid.skipTitle(titles);
    if (hasHeader) {
      grid.next();
    }
  }

  List<String> values(List<String> row) {
    return hasRowLabels ? row.subList(1, row.size()) : row;
  }

  private void measure(Grid grid) {
    List<Integer> sizes = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    for (List<String> cells = grid.next(); cells != null; cells = grid.next()) {
      int row = lines.size();
      lines.add(grid.line());
      rowIds.add(cells.get(0));
      List<String> values = values(cells);
      sizes.add(values.size());
      widths.add(Layout.width(values));
      for (int column = 0; column < values.size(); column++) {
        String value = values.get(column);
        upperIsBlank &= column <= row || value.isEmpty();
        lowerIsBlank &= column >= row || value.isEmpty();
        hasZero =
            hasZero || (column != row && (Cells.number(value) == 0 || Cells.truth(value) == 0));
      }
    }
    boolean square =
        Collections.max(widths) <= lines.size()
            && (upperIsBlank || Collections.max(sizes) == lines.size());
    columnCount =
        hasHeader
            ? columnIds.size()
            : square ? lines.size() : widths.stream().sorted().toList().get(widths.size() / 2);
    for (int row = 0; row < lines.size(); row++) {
      boolean lastOfSquare = row == columnCount - 1 && sizes.get(row) == row;
      if (widths.get(row) > columnCount
          || (sizes.get(row) < columnCount && !isTriangle() && !lastOfSquare)) {
        throw file.error(
            lines.get(row),
            "this row of the matrix has "
                + Phrases.count(widths.get(row), "value")
                + ", where there should be "
                + columnCount
                + ".");
      }
    }
  }

  private void settleLabels() {
    int rowCount = lines.size();
    boolean madeUpColumns =
        !hasHeader || isSeries(columnIds, "V", 1) || isSeries(columnIds, "X", 1);
    boolean madeUpRows = !hasRowLabels || isSeries(rowIds, "", 1);
    boolean bothCount =
        rowCount != columnCount
            && hasRowLabels
            && isSeries(rowIds, "", 0)
            && isSeries(columnIds, "", 0);
    labelled =
        !bothCount
            && !(madeUpColumns && madeUpRows)
            && (rowCount == columnCount || (hasHeader && hasRowLabels));
    if (!labelled) {
      rowIds = series(rowCount);
      columnIds = series(columnCount);
    } else if (!hasRowLabels
        || (madeUpRows
            && rowCount == columnCount
            && Collections.disjoint(rowIds, columnIds)
            && !isMangled()
            && isHollow())) {
      rowIds = columnIds;
    } else if (rowCount == columnCount
        && ((madeUpColumns && Collections.disjoint(rowIds, columnIds)) || isMangled())) {
      columnIds = rowIds;
    }
  }

  /** Whether the diagonal holds no tie, as it would if the columns were a second mode. */
  private boolean isHollow() {
    try (Grid grid = Grid.open(file)) {
      skipToBody(grid);
      int row = 0;
      for (List<String> cells = grid.next(); cells != null; cells = grid.next(), row++) {
        if (row < values(cells).size() && Cells.number(values(cells).get(row)) > 0) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * Whether the columns are the rows in another case, or as R renames them: {@code X7}, {@code
   * John.Bosco}.
   */
  private boolean isMangled() {
    for (int k = 0; k < rowIds.size(); k++) {
      if (columnIds.get(k).equalsIgnoreCase(rowIds.get(k))) {
        continue;
      }
      String name = rowIds.get(k).replaceAll("[^\\p{L}\\p{N}_]", ".");
      if (!columnIds.get(k).equals(name) && !columnIds.get(k).equals("X" + name)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSeries(List<String> labels, String prefix, int first) {
    return IntStream.range(0, labels.size())
        .allMatch(k -> labels.get(k).equals(prefix + (first + k)));
  }

  private static List<String> series(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /** Tells the sink of the nodes. */
  void declare(NetworkSink sink) {
    if (!labelled) {
      sink.unlabelled(rowIds.size(), columnCount);
      return;
    }
    Set<String> columns = new HashSet<>();
    for (String id : columnIds) {
      if (id.isEmpty() || !columns.add(id)) {
        throw file.error("the column label " + Phrases.quote(id) + " is empty or is used twice.");
      }
    }
    for (int row = 0; row < rowIds.size(); row++) {
      sink.line(lines.get(row));
      sink.node(rowIds.get(row), Map.of());
    }
    if (Collections.disjoint(columns, rowIds)) {
      sink.firstMode(rowIds.size());
      columnIds.forEach(id -> sink.node(id, Map.of()));
    } else if (!columns.equals(new HashSet<>(rowIds))) {
      Set<String> odd = new TreeSet<>(columns);
      odd.addAll(rowIds);
      odd.removeIf(id -> columns.contains(id) && rowIds.contains(id));
      throw file.error(
          "these labels are on a row or a column, but not on both: " + Phrases.list(odd) + ".");
    } else if (!columnIds.equals(rowIds)) {
      file.notice("the columns are in another order than the rows, and are matched by label.");
    }
  }

  /**
   * Whether one side of the diagonal is left blank, and the other is written out with its zeros.
   */
  boolean isTriangle() {
    return upperIsBlank != lowerIsBlank && hasZero && columnCount == lines.size();
  }

  /** Whether a blank in this place stands for no value at all. */
  boolean isLeftOut(int row, int column) {
    return isTriangle() && (upperIsBlank ? column >= row : column <= row);
  }

  int columnCount() {
    return columnCount;
  }

  String rowId(int row) {
    return rowIds.get(row);
  }

  String columnId(int column) {
    return columnIds.get(column);
  }
}
