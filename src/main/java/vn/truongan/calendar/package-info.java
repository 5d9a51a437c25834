/** An employer's due measurements, planned visits and deadlines: by month, as a list, and as an iCalendar feed. */
@NullMarked
package vn.truongan.calendar;

import org.jspecify.annotations.NullMarked;
