/** The exceptions of the services and callbacks. */
@NullMarked
package hla.rti1516_2025.exceptions;

import org.jspecify.annotations.NullMarked;
