package org.hfg.core.net;

/** How much of a place's operand, in that operand's unit, one firing pulls or injects. */
public record Arc(Place place, double weight) {}
