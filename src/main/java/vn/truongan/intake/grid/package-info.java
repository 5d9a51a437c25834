/** Streams the rows of text files and workbooks in bounded memory. Knows nothing of readings. */
@NullMarked
package vn.truongan.intake.grid;

import org.jspecify.annotations.NullMarked;
