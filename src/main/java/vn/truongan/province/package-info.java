/** Vietnam's provinces. */
@NullMarked
package vn.truongan.province;

import org.jspecify.annotations.NullMarked;
