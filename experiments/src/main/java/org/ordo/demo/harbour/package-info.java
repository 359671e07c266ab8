/** The federation of {@code ordo demo --watch}, which has something for each view of the console. */
@NullMarked
package org.ordo.demo.harbour;

import org.jspecify.annotations.NullMarked;
