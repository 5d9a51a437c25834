/** Corrective actions (Section IV.3): one for each exceedance, with the fixes that the employer records. */
@NullMarked
package vn.truongan.action;

import org.jspecify.annotations.NullMarked;
