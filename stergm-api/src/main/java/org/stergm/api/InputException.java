package org.stergm.api;

/** Bad arguments, files or formulas. The message gives the place and the mend; exit status 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
