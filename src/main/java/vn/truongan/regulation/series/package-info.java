/** The arithmetic of logs: held values, runs and the worst sliding window. Knows nothing of fields or limits. */
@NullMarked
package vn.truongan.regulation.series;

import org.jspecify.annotations.NullMarked;
