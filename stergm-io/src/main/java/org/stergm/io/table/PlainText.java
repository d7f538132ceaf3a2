package org.stergm.io.table;

import java.util.List;
import org.stergm.io.table.Table.Align;
import org.stergm.io.table.Table.Column;

/** Draws tables and paragraphs for a terminal. Every line ends in {@code \n}. Thread-safe. */
public final class PlainText {
  private static final int PAGE_WIDTH = 100;

  private final List<Column> columns;
  private final int[] widths;
  private final StringBuilder text = new StringBuilder();

  private PlainText(Table table) {
    columns = table.columns();
    widths = new int[columns.size()];
    for (int k = 0; k < widths.length; k++) {
      widths[k] = width(columns.get(k).heading());
      for (List<String> row : table.rows()) {
        widths[k] = Math.max(widths[k], width(row.get(k)));
      }
    }
    for (int first = 0; first < widths.length; first = groupEnd(first)) {
      widths[first] += Math.max(0, width(columns.get(first).group()) - groupWidth(first));
    }
  }

  public static String of(Table table) {
    PlainText page = new PlainText(table);
    page.text.append(paragraph("", table.title()));
    page.groups();
    page.row(table.columns().stream().map(Column::heading).toList());
    table.rows().forEach(page::row);
    page.text.append(table.notes().isEmpty() ? "" : "\n");
    table.notes().forEach(note -> page.text.append(paragraph("", note)));
    return page.text.toString();
  }

  /** Wraps a text to the page, with a label before its first line and the rest in line with it. */
  public static String paragraph(String label, String text) {
    if (text.isBlank()) {
      return "";
    }
    StringBuilder lines = new StringBuilder(label);
    int used = 0;
    for (String word : text.strip().split("\\s+", -1)) {
      if (used > 0) {
        boolean fits = width(label) + used + 1 + width(word) <= PAGE_WIDTH;
        lines.append(fits ? " " : "\n" + " ".repeat(width(label)));
        used = fits ? used + 1 : 0;
      }
      lines.append(word);
      used += width(word);
    }
    return lines.append('\n').toString();
  }

  private void groups() {
    StringBuilder line = new StringBuilder();
    for (int first = 0; first < widths.length; first = groupEnd(first)) {
      String group = columns.get(first).group();
      int spare = groupWidth(first) - width(group);
      String heading =
          group.isEmpty() || spare < 4
              ? " ".repeat(spare / 2) + group + " ".repeat(spare - spare / 2)
              : "-".repeat(spare / 2 - 1) + " " + group + " " + "-".repeat(spare - spare / 2 - 1);
      line.append(gap(first)).append(heading);
    }
    end(line);
  }

  private void row(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int k = 0; k < widths.length; k++) {
      String padding = " ".repeat(widths[k] - width(cells.get(k)));
      boolean right = columns.get(k).align() == Align.RIGHT;
      line.append(gap(k)).append(right ? padding + cells.get(k) : cells.get(k) + padding);
    }
    end(line);
  }

  private void end(StringBuilder line) {
    String trimmed = line.toString().stripTrailing();
    text.append(trimmed.isEmpty() ? "" : trimmed + "\n");
  }

  private String gap(int column) {
    if (column == 0) {
      return "";
    }
    if (columns.get(column).align() == Align.ATTACHED) {
      return " ";
    }
    return groupEnd(column - 1) == column ? "   " : "  ";
  }

  private int groupEnd(int first) {
    int end = first + 1;
    while (end < widths.length && columns.get(end).group().equals(columns.get(first).group())) {
      end++;
    }
    return end;
  }

  private int groupWidth(int first) {
    int width = widths[first];
    for (int k = first + 1; k < groupEnd(first); k++) {
      width += gap(k).length() + widths[k];
    }
    return width;
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
