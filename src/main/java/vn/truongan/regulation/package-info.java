/**
 * Limits and verdicts. The JDK only: no framework, database, clock or human language.
 *
 * <ul>
 *   <li>The law is data: {@link RuleSets} lists each {@link RuleSet}, and {@link Qcvn21} reads like its printed tables.
 *   <li>{@link Evaluator} takes {@link MeasuredPoint}s and gives a {@link PointResult} for each.
 *   <li>In between lie the steps of {@code docs/judging.md}: {@link MeasuredChannel} (1 and 2), {@link Spot} (3),
 *       {@link Sum} and {@code series} (4 to 6), {@link DailyDensity} and {@link DailyStays} (7), {@link Evidence} (8)
 *       and {@link Doubts} (9).
 * </ul>
 */
@NullMarked
package vn.truongan.regulation;

import org.jspecify.annotations.NullMarked;
