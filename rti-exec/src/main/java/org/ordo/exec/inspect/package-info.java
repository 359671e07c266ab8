/**
 * What an operator sees of a federation and can do to it. Nothing here runs until it is asked for. The records are the
 * console's JSON, so their components are only ever added to.
 */
@NullMarked
package org.ordo.exec.inspect;

import org.jspecify.annotations.NullMarked;
