/** The direct path between federates, and what all its transports share. */
@NullMarked
package org.ordo.net.mesh;

import org.jspecify.annotations.NullMarked;
