package org.hfg.core.program;

/** The bounds on one linear combination of a program's columns. They are equal in an equation. */
public record Row(Label label, double lower, double upper) implements Bounded {}
