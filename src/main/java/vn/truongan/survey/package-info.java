/** Surveys: a file of readings becomes a draft, is judged against the register, and is issued or withdrawn. */
@NullMarked
package vn.truongan.survey;

import org.jspecify.annotations.NullMarked;
