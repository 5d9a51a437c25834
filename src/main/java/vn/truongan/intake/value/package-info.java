/** One text to one value: numbers, units, frequencies, times and names as people write them. */
@NullMarked
package vn.truongan.intake.value;

import org.jspecify.annotations.NullMarked;
