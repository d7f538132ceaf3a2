package org.stergm.app.plugin;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.stergm.api.InputException;
import org.stergm.api.Plugin;

/** Finds things by name, and suggests the nearest name where there is no such thing. */
public final class Names {
  private Names() {}

  /**
   * The plugin with a name.
   *
   * @throws InputException if there is none
   */
  public static <P extends Plugin> P find(String kind, String name, List<P> plugins) {
    for (P plugin : plugins) {
      if (plugin.name().equals(name)) {
        return plugin;
      }
    }
    List<String> names = plugins.stream().map(Plugin::name).sorted().toList();
    throw new InputException(
        unknown(kind, name, names) + " Others come from jars given with --plugins.");
  }

  /** Says that a name is not among a few known ones, and lists them. */
  public static String unknown(String kind, String name, Collection<String> known) {
    return "there is no "
        + kind
        + " '"
        + name
        + nearest(name, known).map(near -> "'; did you mean '" + near + "'?").orElse("'.")
        + " The choices are "
        + String.join(", ", known)
        + ".";
  }

  /** The known name that a slip of the fingers, or an abbreviation, may have been meant for. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    Function<String, Integer> slips = other -> distance(typed, other.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(
            other ->
                slips.apply(other) <= Math.max(1, typed.length() / 3)
                    || (typed.length() > 2 && (other.startsWith(typed) || typed.startsWith(other))))
        .min(Comparator.comparing(slips));
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours between two words. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
