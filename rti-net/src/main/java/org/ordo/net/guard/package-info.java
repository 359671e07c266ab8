/** What an executive asks of those who come to it: limits, credentials, and the slowing of wrong guesses. */
@NullMarked
package org.ordo.net.guard;

import org.jspecify.annotations.NullMarked;
