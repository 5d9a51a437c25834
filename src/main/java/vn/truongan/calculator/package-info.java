/** Judging readings without storing them. */
@NullMarked
package vn.truongan.calculator;

import org.jspecify.annotations.NullMarked;
