/** Logical time, timestamp order and grants, as state machines that know no socket, thread or clock. */
@NullMarked
package org.ordo.time;

import org.jspecify.annotations.NullMarked;
