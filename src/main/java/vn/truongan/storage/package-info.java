/** Small tools over Hibernate and PostgreSQL that every feature uses. */
@NullMarked
package vn.truongan.storage;

import org.jspecify.annotations.NullMarked;
