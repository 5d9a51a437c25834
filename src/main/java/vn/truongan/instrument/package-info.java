/** A lab's measuring instruments and their calibration. */
@NullMarked
package vn.truongan.instrument;

import org.jspecify.annotations.NullMarked;
