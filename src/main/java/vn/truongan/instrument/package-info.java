/** A lab's instruments with their probes and calibration, and which readings they can vouch for. */
@NullMarked
package vn.truongan.instrument;

import org.jspecify.annotations.NullMarked;
