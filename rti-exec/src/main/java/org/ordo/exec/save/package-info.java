/** Federation save and restore (IEEE 1516.1 clauses 4.16 to 4.32). */
@NullMarked
package org.ordo.exec.save;

import org.jspecify.annotations.NullMarked;
