package org.hfg.core.physics;

import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Domain;
import org.hfg.core.net.Place;

/**
 * One port of a physical part: an edge of the linear graph.
 *
 * <p>Its through variable is {@code weight} times its capability's flow, pulled at {@code from} and
 * injected at {@code to}. Its across variable is y(from) − y(to). So a capability's column of M is
 * the weighted sum of its branches, and its entry of −Mᵀy is the weighted sum of their across
 * variables.
 */
public record Branch(
    int index,
    Capability capability,
    double weight,
    Place from,
    Place to,
    Domain domain,
    Variable through,
    Variable across) {}
