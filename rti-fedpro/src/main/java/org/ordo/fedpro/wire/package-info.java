/** The protocol's messages as bytes: the header, and the schema of calls and callbacks. */
@NullMarked
package org.ordo.fedpro.wire;

import org.jspecify.annotations.NullMarked;
