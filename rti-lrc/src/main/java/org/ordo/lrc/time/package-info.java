/**
 * The rules of the standard's two logical time implementations. Their values are not checked when they are made, since
 * the API allows no exception there; arithmetic and the services refuse those that are out of range.
 */
@NullMarked
package org.ordo.lrc.time;

import org.jspecify.annotations.NullMarked;
