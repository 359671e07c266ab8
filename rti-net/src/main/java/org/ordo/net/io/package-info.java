/** What the transports share: threads, buffers, UDP sockets and text files. */
@NullMarked
package org.ordo.net.io;

import org.jspecify.annotations.NullMarked;
