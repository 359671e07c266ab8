/** The standard's two logical time implementations. */
@NullMarked
package hla.rti1516e.time;

import org.jspecify.annotations.NullMarked;
