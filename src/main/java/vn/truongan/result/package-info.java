/** The engine's results as pages and the API show them, for surveys and the calculator alike. */
@NullMarked
package vn.truongan.result;

import org.jspecify.annotations.NullMarked;
