/** How readings reach a draft: files through the API or a page, questions about them, and the typed grid. */
@NullMarked
package vn.truongan.upload;

import org.jspecify.annotations.NullMarked;
