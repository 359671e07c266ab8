/** What Ordo offers beyond the standard. */
@NullMarked
package org.ordo.api;

import org.jspecify.annotations.NullMarked;
