/** The pages that draw several features together: each first page, the list of sites, and a site. */
@NullMarked
package vn.truongan.overview;

import org.jspecify.annotations.NullMarked;
