/** Sends and deliveries, and what can be told from them alone. Nothing here knows how the RTI orders messages. */
@NullMarked
package org.ordo.lab.trace;

import org.jspecify.annotations.NullMarked;
