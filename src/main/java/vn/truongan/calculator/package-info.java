/** Judging and estimating without storing anything, and the public account of the rules. */
@NullMarked
package vn.truongan.calculator;

import org.jspecify.annotations.NullMarked;
