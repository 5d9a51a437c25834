/** Named values from a form or a JSON body, read the same way for both, with every problem reported at once. */
@NullMarked
package vn.truongan.input;

import org.jspecify.annotations.NullMarked;
