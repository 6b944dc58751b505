/**
 * The .hfg language, from text to a linked model; {@link org.hfg.language.ModelLoader} is the
 * entry.
 *
 * <p>The Xtext grammar, {@code Hfg.xtext}, is the one source of the syntax, and the parser that
 * Xtext generates from it builds every model. That parser runs in two ways.
 *
 * <ul>
 *   <li>In {@code resource} it runs as in any Xtext language, with an injector, a node model, lazy
 *       linking, a validator, a formatter and a serializer, for tools that load EMF resources.
 *   <li>In {@code syntax} it keeps a compact source map in place of the node model, and needs no
 *       injector. The command and the editors use it so, since it starts sooner and holds a model
 *       of 100,000 capabilities in a small part of the memory.
 * </ul>
 *
 * <p>Both share the scanner and the name maps, and a test compares their models for every example.
 * Where the parser rejects a text, the grammar is interpreted to say in plain words what it
 * expects. The same interpreter tells completion what may come next.
 */
package org.hfg.language;
