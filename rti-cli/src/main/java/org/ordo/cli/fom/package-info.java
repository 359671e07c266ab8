/** {@code ordo fom}: checks, shows and merges object models. */
@NullMarked
package org.ordo.cli.fom;

import org.jspecify.annotations.NullMarked;
