/** The experiment of Zhang and Zhou's paper on asynchronous clocks, run on real federates. */
@NullMarked
package org.ordo.lab.clocks;

import org.jspecify.annotations.NullMarked;
