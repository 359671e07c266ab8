/** The local RTI component apart from any version of the API. It sees a link, and no socket or system clock. */
@NullMarked
package org.ordo.lrc.core;

import org.jspecify.annotations.NullMarked;
