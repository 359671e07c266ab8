/**
 * The handles, each of which serves both versions of the API, and what their collections share. Those that are keys in
 * every message spell out {@code equals} and {@code hashCode}: a record's own are slow until the JIT's last tier.
 */
@NullMarked
package org.ordo.lrc.value;

import org.jspecify.annotations.NullMarked;
