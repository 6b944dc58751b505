package org.hfg.exchange.toolbox;

import java.util.List;
import org.hfg.model.Buffer;
import org.hfg.model.Resource;

/**
 * A resource as the file gives it.
 *
 * @param entries its own element or, in a flat file, each of its processes
 */
record Owner(Resource resource, List<Entry> entries, List<Entry> processes) {
  boolean isBuffer() {
    return resource instanceof Buffer;
  }
}
