/** What travels between an LRC and the executive: control messages as Protocol Buffers, and hand-framed data. */
@NullMarked
package org.ordo.net.wire;

import org.jspecify.annotations.NullMarked;
