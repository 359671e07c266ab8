/** Lets the scenarios, which are written in the types of the 2010 API, play on an RTI's 2025 API. */
@NullMarked
package org.ordo.conformance.bridge;

import org.jspecify.annotations.NullMarked;
