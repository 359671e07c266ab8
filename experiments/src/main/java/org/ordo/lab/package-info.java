/** What the laboratory's experiments share. */
@NullMarked
package org.ordo.lab;

import org.jspecify.annotations.NullMarked;
