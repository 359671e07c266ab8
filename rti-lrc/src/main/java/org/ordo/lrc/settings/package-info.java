/** The local settings designator: which executive a federate connects to, and how. */
@NullMarked
package org.ordo.lrc.settings;

import org.jspecify.annotations.NullMarked;
