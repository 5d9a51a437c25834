/** Patterns in issued surveys that an authority may want to look into. None of them shows that anything is wrong. */
@NullMarked
package vn.truongan.signal;

import org.jspecify.annotations.NullMarked;
