/** Decodes attribute and parameter values by the datatypes of an object model. */
@NullMarked
package org.ordo.cli.values;

import org.jspecify.annotations.NullMarked;
