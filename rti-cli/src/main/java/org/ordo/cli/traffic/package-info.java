/** {@code ordo tap}, {@code record} and {@code replay}: federates that visit a federation through the HLA 4 API. */
@NullMarked
package org.ordo.cli.traffic;

import org.jspecify.annotations.NullMarked;
