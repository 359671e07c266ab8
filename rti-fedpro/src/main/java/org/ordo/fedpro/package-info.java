/** The gateway for HLA 4's Federate Protocol (IEEE 1516.1-2025, 12.13). */
@NullMarked
package org.ordo.fedpro;

import org.jspecify.annotations.NullMarked;
