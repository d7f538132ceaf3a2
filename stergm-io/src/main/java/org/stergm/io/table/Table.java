package org.stergm.io.table;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows of text under headed columns, with a title and notes. It says nothing of how it is drawn:
 * see {@link PlainText}. Immutable.
 */
public final class Table {
  /** Where the text of a cell goes. */
  public enum Align {
    LEFT,
    RIGHT,
    /** To the left, and close to the cell before it, as a standard error follows its estimate. */
    ATTACHED
  }

  private final String title;
  private final List<Column> columns;
  private final List<List<String>> rows;
  private final List<String> notes;

  private Table(Builder builder) {
    title = builder.title;
    columns = List.copyOf(builder.columns);
    rows = List.copyOf(builder.rows);
    notes = List.copyOf(builder.notes);
  }

  /** Starts a table. The title may be empty. */
  public static Builder builder(String title) {
    return new Builder(title);
  }

  /** A copy with another title. */
  public Table titled(String otherTitle) {
    Builder copy = builder(otherTitle);
    copy.columns.addAll(columns);
    copy.rows.addAll(rows);
    copy.notes.addAll(notes);
    return copy.build();
  }

  String title() {
    return title;
  }

  List<Column> columns() {
    return columns;
  }

  List<List<String>> rows() {
    return rows;
  }

  List<String> notes() {
    return notes;
  }

  /** Neighbours with the same group stand under one heading; an empty group has none. */
  record Column(String group, String heading, Align align) {}

  /** Collects the columns, then the rows and notes. Not thread-safe. */
  public static final class Builder {
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private String group = "";

    private Builder(String title) {
      this.title = title;
    }

    /** Puts the columns that follow under one heading. */
    public Builder group(String heading) {
      group = heading;
      return this;
    }

    public Builder column(String heading, Align align) {
      columns.add(new Column(group, heading, align));
      return this;
    }

    public Builder row(String... cells) {
      return row(List.of(cells));
    }

    /**
     * Adds a row.
     *
     * @throws IllegalArgumentException unless it has a cell for each column
     */
    public Builder row(List<String> cells) {
      if (cells.size() != columns.size()) {
        throw new IllegalArgumentException(cells + " does not fill " + columns.size() + " columns");
      }
      rows.add(List.copyOf(cells));
      return this;
    }

    /** Adds a paragraph below the table. */
    public Builder note(String text) {
      notes.add(text);
      return this;
    }

    public Table build() {
      return new Table(this);
    }
  }
}
