package org.hfg.language.ide.server;

import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.UriExtensions;

/** Keeps each address as the client spells it, since a client may compare addresses as text. */
final class ClientUris extends UriExtensions {
  @Override
  public URI toUri(String address) {
    return URI.createURI(address);
  }

  @Override
  public String toUriString(URI uri) {
    return uri.toString();
  }
}
