package org.hfg.design;

/** Ends an edit that cannot be made, with a sentence for the user that says why. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }
}
