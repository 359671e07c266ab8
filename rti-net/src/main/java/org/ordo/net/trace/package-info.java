/** The file in which an executive or an LRC records sends and deliveries. */
@NullMarked
package org.ordo.net.trace;

import org.jspecify.annotations.NullMarked;
