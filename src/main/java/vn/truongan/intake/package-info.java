/**
 * Turns files, JSON and typed rows into measured points, or says all that is wrong with them.
 *
 * <p>Begin at {@link ReadingFiles}. A file's way:
 *
 * <ol>
 *   <li>{@code grid} makes rows of cells of any format, unless a {@link MeterLog} knows the file.
 *   <li>{@link SheetReader} finds the tables, and {@link HeaderColumns} what each column holds.
 *   <li>{@link Table} sorts the rows, and {@link RowReader} and {@link ValueColumn} read them with the parsers in
 *       {@code value}.
 *   <li>{@link Points} groups the readings, while {@link Problems} and {@link Remarks} gather the rest.
 * </ol>
 *
 * <p>{@link JsonReadings} and {@link TypedReadings} join at the last step. {@link ListReader} reads other records than
 * readings with the same tolerance.
 */
@NullMarked
package vn.truongan.intake;

import org.jspecify.annotations.NullMarked;
