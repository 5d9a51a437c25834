/** An authority's view of its provinces. Each figure is counted by the same condition that filters its list. */
@NullMarked
package vn.truongan.oversight;

import org.jspecify.annotations.NullMarked;
