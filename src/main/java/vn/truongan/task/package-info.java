/** What an organisation should do next. Each feature names its own tasks, and the first page ranks them. */
@NullMarked
package vn.truongan.task;

import org.jspecify.annotations.NullMarked;
