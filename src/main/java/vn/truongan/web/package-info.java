/** What every page and API route shares: the frame, language, forms, lists and errors. */
@NullMarked
package vn.truongan.web;

import org.jspecify.annotations.NullMarked;
