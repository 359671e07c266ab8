/** Links to an executive in the same JVM, on which the sending thread does the executive's work. */
@NullMarked
package org.ordo.net.local;

import org.jspecify.annotations.NullMarked;
