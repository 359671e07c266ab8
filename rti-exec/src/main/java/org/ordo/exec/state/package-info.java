/** What a federation execution consists of. The service groups change it, and a save is a snapshot of it. */
@NullMarked
package org.ordo.exec.state;

import org.jspecify.annotations.NullMarked;
