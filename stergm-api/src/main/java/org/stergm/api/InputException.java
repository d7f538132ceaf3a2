package org.stergm.api;

/**
 * Bad arguments, files or formulas, which the command line ends on with exit status 2. The message
 * gives the place and the mend; its wording may change between releases. Immutable.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
