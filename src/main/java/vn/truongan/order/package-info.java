/** Orders: an employer asks one lab to measure one site, which opens that site's register to the lab. */
@NullMarked
package vn.truongan.order;

import org.jspecify.annotations.NullMarked;
