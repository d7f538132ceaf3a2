package org.stergm.api.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * An egocentric sample of an undirected network: weighted respondents (egos), and the partners
 * (alters) that each has now. Immutable.
 */
public final class Survey {
  private final Map<String, Attribute> egos;
  private final double[] weights;
  private final Map<String, Attribute> alters;
  private final int[] egoOfAlter;
  private final int[] tieAges;

  private Survey(Builder builder) {
    egos = Collections.unmodifiableMap(new LinkedHashMap<>(builder.egos));
    weights = builder.weights;
    alters = Collections.unmodifiableMap(new LinkedHashMap<>(builder.alters));
    egoOfAlter = builder.egoOfAlter;
    tieAges = builder.tieAges;
  }

  /**
   * Starts a survey.
   *
   * @param weights the sampling weight of each ego, on any scale
   * @param egoOfAlter for each alter, the index of the ego who named it
   */
  public static Builder builder(double[] weights, int[] egoOfAlter) {
    return new Builder(weights, egoOfAlter);
  }

  public int egoCount() {
    return weights.length;
  }

  /** An ego's sampling weight, as it was given. */
  public double weight(int ego) {
    return weights[ego];
  }

  public Map<String, Attribute> egoAttributes() {
    return egos;
  }

  public int alterCount() {
    return egoOfAlter.length;
  }

  /** The ego who named an alter. */
  public int egoOf(int alter) {
    return egoOfAlter[alter];
  }

  /** What the egos said of their alters, under the names of their own attributes. */
  public Map<String, Attribute> alterAttributes() {
    return alters;
  }

  /** The age in steps of the tie to an alter, where a new one has age 1, if that was asked. */
  public OptionalInt tieAge(int alter) {
    return tieAges.length == 0 ? OptionalInt.empty() : OptionalInt.of(tieAges[alter]);
  }

  /**
   * One wave without ties, whose nodes are copies of the egos in proportion to their weights. Each
   * combination of attributes is within one node of its share.
   */
  public Study population(int size) {
    Comparator<Integer> alike = Comparator.comparingInt(unused -> 0);
    for (Attribute attribute : egos.values()) {
      alike = alike.thenComparing(attribute::text);
    }
    List<Integer> order = IntStream.range(0, egoCount()).boxed().sorted(alike).toList();
    double nodesPerWeight = size / Arrays.stream(weights).sum();
    int[] copied = new int[size];
    double share = 0;
    int filled = 0;
    for (int ego : order) {
      share += weights[ego] * nodesPerWeight;
      while (filled < Math.min(size, Math.round(share))) {
        copied[filled++] = ego;
      }
    }
    Wave.Builder wave = Wave.builder("1", Network.empty(Shape.undirected(size)));
    egos.forEach((name, attribute) -> wave.attribute(name, attribute.select(copied)));
    return Study.of(Panel.of(List.of(wave.build())));
  }

  /** Refuses parts that do not fit with an {@link IllegalArgumentException}. Not thread-safe. */
  public static final class Builder {
    private final Map<String, Attribute> egos = new LinkedHashMap<>();
    private final Map<String, Attribute> alters = new LinkedHashMap<>();
    private final double[] weights;
    private final int[] egoOfAlter;
    private int[] tieAges = {};

    private Builder(double[] weights, int[] egoOfAlter) {
      require(weights.length > 1, "two egos or more");
      require(
          Arrays.stream(weights).allMatch(weight -> weight > 0 && Double.isFinite(weight)),
          "weights above 0");
      require(
          Arrays.stream(egoOfAlter).allMatch(ego -> ego >= 0 && ego < weights.length),
          "one of its egos for each alter");
      this.weights = weights.clone();
      this.egoOfAlter = egoOfAlter.clone();
    }

    /** Sets an attribute with a value for each ego. */
    public Builder egoAttribute(String name, Attribute values) {
      require(values.size() == weights.length, "a value of " + name + " for each ego");
      egos.put(name, values);
      return this;
    }

    /** Sets an attribute with a value for each alter. */
    public Builder alterAttribute(String name, Attribute values) {
      require(values.size() == egoOfAlter.length, "a value of " + name + " for each alter");
      alters.put(name, values);
      return this;
    }

    /** Sets the age in steps of the tie to each alter, from 1 up. */
    public Builder tieAges(int... ages) {
      require(
          ages.length == egoOfAlter.length && Arrays.stream(ages).allMatch(age -> age >= 1),
          "a tie age from 1 up for each alter");
      tieAges = ages.clone();
      return this;
    }

    public Survey build() {
      return new Survey(this);
    }

    private static void require(boolean condition, String need) {
      if (!condition) {
        throw new IllegalArgumentException("a survey needs " + need);
      }
    }
  }
}
