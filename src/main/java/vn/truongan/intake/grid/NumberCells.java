package vn.truongan.intake.grid;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.jspecify.annotations.Nullable;

/** A workbook's numbers, in full rather than rounded for display, but with the meaning that their format gives them. */
final class NumberCells {

    /** As in {@code "<"0.0} or {@code 0.0 "mV/m"}, where the format shows something that the value lacks. */
    private static final Pattern LITERAL_BOUND = Pattern.compile("^[\"\\\\]?([<>≤≥])");

    private static final Pattern LITERAL_UNIT = Pattern.compile("[0#l][\\\\ ]*\" ?([\\p{L}][^\"]{0,15})\"$");
    private static final DateTimeFormatter DATE_TIME = DateTimeFormatter.ISO_LOCAL_DATE_TIME;
    private static final int LONGEST_FORMAT = 255;

    private final boolean datesFrom1904;

    NumberCells(boolean datesFrom1904) {
        this.datesFrom1904 = datesFrom1904;
    }

    Cell of(double value, int formatIndex, @Nullable String format) {
        String digits = NumberToTextConverter.toText(value);
        if (format == null || formatIndex == 0 || format.length() > LONGEST_FORMAT) {
            return new Cell(digits, true);
        }
        if (DateUtil.isADateFormat(formatIndex, format) && DateUtil.isValidExcelDate(value)) {
            return Cell.of(date(value, format));
        }
        if (format.endsWith("%")) {
            return new Cell(NumberToTextConverter.toText(value * 100) + "%", true);
        }
        Matcher bound = LITERAL_BOUND.matcher(format);
        Matcher unit = LITERAL_UNIT.matcher(format);
        return new Cell((bound.find() ? bound.group(1) : "") + digits + (unit.find() ? " " + unit.group(1) : ""), true);
    }

    /** Midnight counts as a clock time only where the format shows one. */
    private String date(double value, String format) {
        LocalDateTime moment = DateUtil.getLocalDateTime(value, datesFrom1904);
        if (value < 1) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
        }
        boolean timed = value != Math.rint(value) || format.contains(":");
        return timed ? DATE_TIME.format(moment) : moment.toLocalDate().toString();
    }
}
