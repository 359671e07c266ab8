/** The binding of the 2010 API: what differs from the services and callbacks that all versions share. */
@NullMarked
package org.ordo.lrc.hla2010;

import org.jspecify.annotations.NullMarked;
