/** How the factory finders of both standard APIs search for implementations. Not for federates. */
@NullMarked
package org.ordo.lookup;

import org.jspecify.annotations.NullMarked;
