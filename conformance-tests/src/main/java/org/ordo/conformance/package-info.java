/** The conformance kit's harness: a stage for each scenario and the federates that act on it. */
@NullMarked
package org.ordo.conformance;

import org.jspecify.annotations.NullMarked;
