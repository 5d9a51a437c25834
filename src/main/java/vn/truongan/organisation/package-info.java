/** Organisations: founding them, and what authorities and the operator decide about them. */
@NullMarked
package vn.truongan.organisation;

import org.jspecify.annotations.NullMarked;
