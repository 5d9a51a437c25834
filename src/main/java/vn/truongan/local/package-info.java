/** Runs PostgreSQL, Keycloak and the portal together on one machine. Plain Java: it needs no framework. */
@NullMarked
package vn.truongan.local;

import org.jspecify.annotations.NullMarked;
