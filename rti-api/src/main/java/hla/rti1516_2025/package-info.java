/** The Java API of IEEE 1516.1-2025 (HLA 4). A federate starts at {@link hla.rti1516_2025.RtiFactoryFactory}. */
@NullMarked
package hla.rti1516_2025;

import org.jspecify.annotations.NullMarked;
