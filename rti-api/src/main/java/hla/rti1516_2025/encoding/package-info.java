/** Data elements, which encode and decode the datatypes of IEEE 1516.2-2010. */
@NullMarked
package hla.rti1516_2025.encoding;

import org.jspecify.annotations.NullMarked;
