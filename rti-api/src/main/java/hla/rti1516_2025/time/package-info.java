/** The standard's two logical time implementations. */
@NullMarked
package hla.rti1516_2025.time;

import org.jspecify.annotations.NullMarked;
