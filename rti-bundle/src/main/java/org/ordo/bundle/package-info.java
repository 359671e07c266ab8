/** Takes the log of the bundle's private, relocated SLF4J to the federate's user. */
@NullMarked
package org.ordo.bundle;

import org.jspecify.annotations.NullMarked;
