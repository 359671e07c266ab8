/** TCP, TLS, WebSocket and secure WebSocket, on Netty. */
@NullMarked
package org.ordo.fedpro.transport;

import org.jspecify.annotations.NullMarked;
