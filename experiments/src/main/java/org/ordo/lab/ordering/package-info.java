/** Experiments that compare message orders, on real LRCs and a real executive. */
@NullMarked
package org.ordo.lab.ordering;

import org.jspecify.annotations.NullMarked;
