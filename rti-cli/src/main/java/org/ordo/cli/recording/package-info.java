/** The file that holds a federation's traffic. */
@NullMarked
package org.ordo.cli.recording;

import org.jspecify.annotations.NullMarked;
