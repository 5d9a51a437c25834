/** The employer's register: sites, their transmitters and their measuring points. */
@NullMarked
package vn.truongan.site;

import org.jspecify.annotations.NullMarked;
