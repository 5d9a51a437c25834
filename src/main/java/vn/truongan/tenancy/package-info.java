/** Who is calling, for which organisation, and the row-security context that follows from it. */
@NullMarked
package vn.truongan.tenancy;

import org.jspecify.annotations.NullMarked;
