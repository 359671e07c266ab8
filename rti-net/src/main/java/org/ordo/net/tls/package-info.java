/** TLS from PEM files, and the encryption of what cannot travel inside it. */
@NullMarked
package org.ordo.net.tls;

import org.jspecify.annotations.NullMarked;
