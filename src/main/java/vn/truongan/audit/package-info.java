/** Who changed what and when, recorded in the same transaction as the change. */
@NullMarked
package vn.truongan.audit;

import org.jspecify.annotations.NullMarked;
