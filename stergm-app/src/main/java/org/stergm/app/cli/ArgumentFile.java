package org.stergm.app.cli;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stergm.api.InputException;

/**
 * Reads an {@code @FILE}: UTF-8 words apart from white space, with {@code #} comments. A word, or
 * the value in {@code --flag=value}, may be quoted as in a shell and then span lines. Elsewhere a
 * quote or a backslash is itself, so that formulas and Windows paths need no escapes.
 */
final class ArgumentFile {
  private final String name;
  private final String text;
  private int position;

  private ArgumentFile(String name, String text) {
    this.name = name;
    this.text = text.replace("\r\n", "\n");
    position = text.startsWith("\uFEFF") ? 1 : 0;
  }

  static ArgumentFile read(String name) {
    try {
      return new ArgumentFile(name, Files.readString(Path.of(name)));
    } catch (NoSuchFileException e) {
      throw new InputException(
          name + ": no such file of arguments. For a value that begins with @, write @@.", e);
    } catch (CharacterCodingException e) {
      throw new InputException(name + ": this is not UTF-8 text; save it as UTF-8", e);
    } catch (IOException | InvalidPathException e) {
      throw new InputException(name + ": cannot read arguments from it: " + e.getMessage(), e);
    }
  }

  List<String> words() {
    List<String> words = new ArrayList<>();
    while (position < text.length()) {
      if (atSpace()) {
        position++;
      } else if (text.charAt(position) == '#') {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else {
        words.add(word());
      }
    }
    return words;
  }

  /** A backslash that ends a line is space too, so that a shell command can be pasted in. */
  private boolean atSpace() {
    return Character.isWhitespace(text.charAt(position)) || text.startsWith("\\\n", position);
  }

  private String word() {
    StringBuilder word = new StringBuilder();
    while (position < text.length() && !atSpace()) {
      char next = text.charAt(position++);
      if ((next == '\'' || next == '"') && mayOpenQuote(word)) {
        quoted(next, word);
      } else {
        word.append(next);
      }
    }
    return word.toString();
  }

  private static boolean mayOpenQuote(StringBuilder word) {
    return word.isEmpty() || word.toString().matches("[^=(]+=");
  }

  private void quoted(char quote, StringBuilder word) {
    int opening = position;
    while (position < text.length()) {
      char next = text.charAt(position++);
      if (next == quote) {
        return;
      }
      boolean escapes = next == '\\' && position < text.length() && text.charAt(position) == quote;
      word.append(escapes ? text.charAt(position++) : next);
    }
    long line = text.substring(0, opening).lines().count();
    throw new InputException(
        name + ", line " + line + ": the quote " + quote + " is never closed; add the second one");
  }
}
