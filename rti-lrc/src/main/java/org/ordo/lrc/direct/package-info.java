/** Topology direct. Each pair of federates has a numbered channel, whose envelopes may take either of two paths. */
@NullMarked
package org.ordo.lrc.direct;

import org.jspecify.annotations.NullMarked;
