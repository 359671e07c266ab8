/** The binding of the 2025 API: what differs from the services and callbacks that all versions share. */
@NullMarked
package org.ordo.lrc.hla2025;

import org.jspecify.annotations.NullMarked;
