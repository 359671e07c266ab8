/** Links over TCP: Netty in the executive, and a plain socket in the federate, which loads no class of Netty. */
@NullMarked
package org.ordo.net.tcp;

import org.jspecify.annotations.NullMarked;
