/** Yearly reports: what each must hold, who owes one, submitting it, and the authority's decision. */
@NullMarked
package vn.truongan.filing;

import org.jspecify.annotations.NullMarked;
