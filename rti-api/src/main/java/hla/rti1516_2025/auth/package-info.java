/** Credentials, and the authorizers that judge them. */
@NullMarked
package hla.rti1516_2025.auth;

import org.jspecify.annotations.NullMarked;
