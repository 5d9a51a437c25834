/** All that is known of one site, as tables that a page and a PDF both show. */
@NullMarked
package vn.truongan.dossier;

import org.jspecify.annotations.NullMarked;
