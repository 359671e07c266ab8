/** Sessions, which outlast connections: numbering, bounded queues and resume. They see no socket. */
@NullMarked
package org.ordo.fedpro.session;

import org.jspecify.annotations.NullMarked;
