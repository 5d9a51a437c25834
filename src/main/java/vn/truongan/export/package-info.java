/** Everything that an employer or a lab keeps in the portal, as one ZIP file. */
@NullMarked
package vn.truongan.export;

import org.jspecify.annotations.NullMarked;
