/** The direct path on sockets: JGroups' TCP connections and reliable multicast, and UDP for lossy packets. */
@NullMarked
package org.ordo.net.jgroups;

import org.jspecify.annotations.NullMarked;
