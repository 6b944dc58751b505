package org.hfg.language.syntax;

/**
 * A place in a text as the grammar sees it.
 *
 * @param firstToken the token that starts the declaration in which the place lies
 * @param bodyOffset the offset of the declaration in whose body that one stands, or -1
 */
public record Cursor(Prediction prediction, int firstToken, int bodyOffset) {}
