/** The geometry of charts, which the {@code chart} tag draws as SVG. */
@NullMarked
package vn.truongan.chart;

import org.jspecify.annotations.NullMarked;
