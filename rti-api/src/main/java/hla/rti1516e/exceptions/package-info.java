/** The exceptions of the services and callbacks. */
@NullMarked
package hla.rti1516e.exceptions;

import org.jspecify.annotations.NullMarked;
