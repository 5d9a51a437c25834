/** The one source of the date and the time. */
@NullMarked
package vn.truongan.time;

import org.jspecify.annotations.NullMarked;
