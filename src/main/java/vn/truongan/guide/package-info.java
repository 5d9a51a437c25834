/** The public guides for each kind of organisation. They are written in Markdown. */
@NullMarked
package vn.truongan.guide;

import org.jspecify.annotations.NullMarked;
