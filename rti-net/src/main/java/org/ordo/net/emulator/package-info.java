/** The link emulator: seeded delay and loss on one federate's links, in real or virtual time. */
@NullMarked
package org.ordo.net.emulator;

import org.jspecify.annotations.NullMarked;
