/** A lab's papers: the survey's report with its public check, the yearly report, and the sheets for an order. */
@NullMarked
package vn.truongan.report;

import org.jspecify.annotations.NullMarked;
