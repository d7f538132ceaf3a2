package org.stergm.api;

/**
 * The model cannot be estimated or simulated as asked. The message names the terms at fault and
 * what to try; exit status 3.
 */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ModelException(String message) {
    super(message);
  }
}
