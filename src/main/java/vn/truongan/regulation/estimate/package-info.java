/** Far-field estimates from power and gain. They guide where to measure and are never a verdict. */
@NullMarked
package vn.truongan.regulation.estimate;

import org.jspecify.annotations.NullMarked;
