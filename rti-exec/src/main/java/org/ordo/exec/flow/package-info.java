/** Flow control by credits: slow receivers slow the senders that feed them, and every queue has a bound. */
@NullMarked
package org.ordo.exec.flow;

import org.jspecify.annotations.NullMarked;
