/** A remote federate's LRC, and the conversions between the protocol's messages and the 2025 API. */
@NullMarked
package org.ordo.fedpro.service;

import org.jspecify.annotations.NullMarked;
