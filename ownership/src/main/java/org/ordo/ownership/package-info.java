/** Who owns an attribute: the transfers of IEEE 1516.1 clause 7, as a state machine. */
@NullMarked
package org.ordo.ownership;

import org.jspecify.annotations.NullMarked;
