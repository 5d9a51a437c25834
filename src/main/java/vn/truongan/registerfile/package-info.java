/** A whole register as a spreadsheet: read, compared with what is registered, previewed, applied and written out. */
@NullMarked
package vn.truongan.registerfile;

import org.jspecify.annotations.NullMarked;
