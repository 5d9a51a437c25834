/** Notices of news and of due dates, in the portal and by mail. It reads the other features; none calls it. */
@NullMarked
package vn.truongan.notification;

import org.jspecify.annotations.NullMarked;
