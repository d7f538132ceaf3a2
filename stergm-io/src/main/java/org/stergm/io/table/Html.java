package org.stergm.io.table;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds HTML. Text is always escaped. A tag, with its attributes, is written as given, and so must
 * never hold anything from a user.
 */
public final class Html {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  public Html open(String tag) {
    open.push(tag.split(" ", 2)[0]);
    return markup("<" + tag + ">");
  }

  /** Closes the element that was opened last. */
  public Html close() {
    return markup("</" + open.pop() + ">\n");
  }

  public Html element(String tag, String text) {
    return open(tag).text(text).close();
  }

  public Html text(String text) {
    return markup(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
  }

  /** Adds what is HTML already. */
  public Html markup(String html) {
    out.append(html);
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
