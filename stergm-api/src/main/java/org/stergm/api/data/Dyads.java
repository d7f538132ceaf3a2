package org.stergm.api.data;

/**
 * A dyad as one {@code long}, so that hot loops allocate nothing. They sort by tail, then head.
 * Thread-safe.
 */
public final class Dyads {
  private Dyads() {}

  /** Packs the ends as given; {@link Shape#dyad} puts them in order first. */
  public static long pack(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  public static int tail(long dyad) {
    return (int) (dyad >>> Integer.SIZE);
  }

  public static int head(long dyad) {
    return (int) dyad;
  }
}
