/**
 * The services and callbacks that the 2010 and 2025 APIs have in common, written once.
 *
 * <p>The two APIs name them alike, but with types of their own. So here a handle or a time is an {@code Object}, a set
 * a {@code Set<?>}, and a binding's {@link org.ordo.lrc.service.Dialect} makes the results. The gate binds each method
 * of an API to the ambassador's method of the same name that takes its arguments.
 */
@NullMarked
package org.ordo.lrc.service;

import org.jspecify.annotations.NullMarked;
