package org.stergm.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the driver that a task has ended, and what one of its units threw, if any did. */
final class Receipt implements Serializable {
  private static final long serialVersionUID = 1;

  private final int task;
  private final byte @Nullable [] failure;

  Receipt(int task, byte @Nullable [] failure) {
    this.task = task;
    this.failure = failure;
  }

  /** The failure of the lowest unit, as soon as no task that is still out could precede it. */
  static Optional<byte[]> firstFailure(List<Receipt> receipts, int tasks) {
    @Nullable Receipt[] byTask = new Receipt[tasks];
    receipts.forEach(receipt -> byTask[receipt.task] = receipt);
    for (Receipt receipt : byTask) {
      if (receipt == null) {
        break;
      }
      if (receipt.failure != null) {
        return Optional.of(receipt.failure);
      }
    }
    return Optional.empty();
  }
}
