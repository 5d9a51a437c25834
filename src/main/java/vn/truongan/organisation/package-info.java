/** Organisations, and how people come to belong to them. */
@NullMarked
package vn.truongan.organisation;

import org.jspecify.annotations.NullMarked;
