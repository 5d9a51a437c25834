/** Limits and verdicts. The JDK only: no framework, database, clock or human language. */
@NullMarked
package vn.truongan.regulation;

import org.jspecify.annotations.NullMarked;
