/** The web console with its JSON API and metrics, and {@code ordo status}, which reads that API. */
@NullMarked
package org.ordo.cli.console;

import org.jspecify.annotations.NullMarked;
