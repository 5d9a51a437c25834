/** Section IV.2: the register of protective equipment issued to workers. */
@NullMarked
package vn.truongan.equipment;

import org.jspecify.annotations.NullMarked;
