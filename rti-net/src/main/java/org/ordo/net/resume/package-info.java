/**
 * Makes one link out of a series of connections, and notices an end that has fallen silent. It stands between any
 * transport and the cores. Only {@link org.ordo.net.resume.Machine} knows threads, the operating system and chance.
 */
@NullMarked
package org.ordo.net.resume;

import org.jspecify.annotations.NullMarked;
