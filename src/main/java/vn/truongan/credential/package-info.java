/** API credentials: Keycloak clients that act as members of the organisation whose admin made them. */
@NullMarked
package vn.truongan.credential;

import org.jspecify.annotations.NullMarked;
