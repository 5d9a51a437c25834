/** Puts the engine's results into sentences for a reader who is no physicist. */
@NullMarked
package vn.truongan.explanation;

import org.jspecify.annotations.NullMarked;
