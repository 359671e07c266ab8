/** What the bindings of all versions of the API share. */
@NullMarked
package org.ordo.lrc.binding;

import org.jspecify.annotations.NullMarked;
