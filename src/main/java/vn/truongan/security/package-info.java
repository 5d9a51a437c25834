/** Guards that stand before every feature: rate and size limits, rules for browsers, and the security log. */
@NullMarked
package vn.truongan.security;

import org.jspecify.annotations.NullMarked;
