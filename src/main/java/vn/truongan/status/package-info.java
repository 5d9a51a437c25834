/** The status of points and sites: issued results and changes of work, replayed in order. */
@NullMarked
package vn.truongan.status;

import org.jspecify.annotations.NullMarked;
