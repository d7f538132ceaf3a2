package org.stergm.core.graph;

import org.stergm.api.data.Direction;
import org.stergm.api.data.Shape;

/** Adds bit rows to the neighbour lists: a tie is one bit, and shared partners are a popcount. */
public final class BitsetGraph extends SparseGraph {
  private final int words;
  private final long[] outRows;
  private final long[] inRows;

  public BitsetGraph(Shape shape) {
    super(shape);
    words = (shape.nodeCount() + Long.SIZE - 1) / Long.SIZE;
    outRows = new long[Math.multiplyExact(words, shape.nodeCount())];
    inRows = shape.isDirected() ? new long[outRows.length] : outRows;
  }

  @Override
  public boolean hasTie(int tail, int head) {
    return (outRows[tail * words + (head >>> 6)] & 1L << head) != 0;
  }

  @Override
  public int countShared(int a, Direction fromA, int b, Direction fromB) {
    long[] ofA = rows(fromA);
    long[] ofB = rows(fromB);
    if (words == 1) {
      return Long.bitCount(ofA[a] & ofB[b]);
    }
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(ofA[a * words + word] & ofB[b * words + word]);
    }
    return count;
  }

  @Override
  public int listShared(int a, Direction fromA, int b, Direction fromB, int[] into) {
    long[] ofA = rows(fromA);
    long[] ofB = rows(fromB);
    if (words == 1) {
      return listBits(ofA[a] & ofB[b], 0, into, 0);
    }
    int count = 0;
    for (int word = 0; word < words; word++) {
      count = listBits(ofA[a * words + word] & ofB[b * words + word], word << 6, into, count);
    }
    return count;
  }

  private static int listBits(long bits, int firstNode, int[] into, int start) {
    int end = start;
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      into[end++] = firstNode + Long.numberOfTrailingZeros(rest);
    }
    return end;
  }

  @Override
  public void add(int tail, int head) {
    super.add(tail, head);
    flip(tail, head);
  }

  @Override
  public void remove(int tail, int head) {
    super.remove(tail, head);
    flip(tail, head);
  }

  private void flip(int tail, int head) {
    outRows[tail * words + (head >>> 6)] ^= 1L << head;
    inRows[head * words + (tail >>> 6)] ^= 1L << tail;
  }

  private long[] rows(Direction direction) {
    return direction == Direction.OUT ? outRows : inRows;
  }
}
