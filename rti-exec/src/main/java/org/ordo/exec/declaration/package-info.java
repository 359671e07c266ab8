/** Declaration management (IEEE 1516.1 clause 5). */
@NullMarked
package org.ordo.exec.declaration;

import org.jspecify.annotations.NullMarked;
