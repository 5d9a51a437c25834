/** What an employer states on its own word: that something is out of use, or that a stay has been cut short. */
@NullMarked
package vn.truongan.declaration;

import org.jspecify.annotations.NullMarked;
