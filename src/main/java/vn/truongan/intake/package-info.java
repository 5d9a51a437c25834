/** Turns files, JSON and typed rows into measured points, or says all that is wrong with them. */
@NullMarked
package vn.truongan.intake;

import org.jspecify.annotations.NullMarked;
