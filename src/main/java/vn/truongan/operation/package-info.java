/** What those who run the portal rely on: the check of its settings, its health and its metrics. */
@NullMarked
package vn.truongan.operation;

import org.jspecify.annotations.NullMarked;
