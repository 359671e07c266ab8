/** The Java API of IEEE 1516.1-2010. A federate starts at {@link hla.rti1516e.RtiFactoryFactory}. */
@NullMarked
package hla.rti1516e;

import org.jspecify.annotations.NullMarked;
