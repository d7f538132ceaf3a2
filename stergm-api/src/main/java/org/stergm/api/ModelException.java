package org.stergm.api;

/**
 * The model cannot be estimated or simulated as asked, which the command line ends on with exit
 * status 3. The message names the terms at fault and what to try; its wording may change between
 * releases. Immutable.
 */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ModelException(String message) {
    super(message);
  }

  public ModelException(String message, Throwable cause) {
    super(message, cause);
  }
}
