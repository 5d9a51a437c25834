/** Files that an employer keeps with a site, and that its authority may read. */
@NullMarked
package vn.truongan.attachment;

import org.jspecify.annotations.NullMarked;
