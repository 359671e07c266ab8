/** The {@code ordo} command: one class for each of its commands. */
@NullMarked
package org.ordo.cli;

import org.jspecify.annotations.NullMarked;
