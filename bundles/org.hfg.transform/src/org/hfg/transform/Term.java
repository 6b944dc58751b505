package org.hfg.transform;

/** A word of the language, with a sentence that explains it. */
public record Term(String name, String documentation) {}
