/** Tables of numbers, as people and spreadsheets save them. */
@NullMarked
package org.ordo.lab.table;

import org.jspecify.annotations.NullMarked;
