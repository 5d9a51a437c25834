/** Results of labs that are not on the portal: what they need beyond the pages and routes of every survey. */
@NullMarked
package vn.truongan.outside;

import org.jspecify.annotations.NullMarked;
