/** What the portal says to people, in Vietnamese and English. Needs no framework. */
@NullMarked
package vn.truongan.text;

import org.jspecify.annotations.NullMarked;
