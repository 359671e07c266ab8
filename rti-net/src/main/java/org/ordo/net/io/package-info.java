/** What the transports share: threads, buffers and UDP sockets. */
@NullMarked
package org.ordo.net.io;

import org.jspecify.annotations.NullMarked;
