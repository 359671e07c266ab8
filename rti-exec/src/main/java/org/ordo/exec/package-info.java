/** The federation executive: the one authority on membership, handles, ownership and time. */
@NullMarked
package org.ordo.exec;

import org.jspecify.annotations.NullMarked;
