/** Invented organisations with three years of history, made through the portal's own use cases. */
@NullMarked
package vn.truongan.local.demo;

import org.jspecify.annotations.NullMarked;
