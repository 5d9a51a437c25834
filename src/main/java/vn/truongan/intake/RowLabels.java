package vn.truongan.intake;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;

/** The labels of rows that are no readings. Each is matched whole, since a point may be called "Tổng đài". */
final class RowLabels {

    enum Label {
        LIMIT,
        TOTAL,
        /** A mean, a least or a greatest value. */
        STATISTIC,
        NONE
    }

    private static final String STANDARD = "(?:qcvn|tcvn|qd|quyet dinh) ?\\d[\\d:/ -]*(?:byt|qd-byt)?";
    /** A unit or a standard in brackets, but not "(phía Bắc)". */
    private static final String ASIDE = "(?: ?\\((?:[^()]*/[^()]*|(?:theo )?" + STANDARD + ")\\))?[ :*]*";

    private static final Pattern LIMIT =
            Pattern.compile("(?:(?:(?:gia tri |muc )?gioi han(?: tiep xuc| toi da)*(?: cho phep)?"
                    + "|(?:muc|gia tri|tieu chuan|quy chuan|nguong)(?: tiep xuc| toi da)* cho phep|tieu chuan|quy chuan|tccp|ghcp"
                    + "|(?:permissible |exposure |allowed )*limits?(?: values?)?)(?:[ ,:-]*(?:theo |per )?" + STANDARD
                    + ")?|(?:theo )?" + STANDARD + ")" + ASIDE);
    private static final Pattern RULE = Pattern.compile("cho phep|tccp|ghcp|permissible|allowed|" + STANDARD);
    private static final Pattern TOTAL = Pattern.compile(
            "(?:tong(?: cong| hop(?: ket qua)?| so)?|(?:tong )?so mau(?: dat| khong dat| do)?|(?:grand |sub)?totals?|sum)"
                    + ASIDE);
    private static final Pattern STATISTIC = Pattern.compile(
            "(?:(?:gia tri )?(?:trung binh|lon nhat|nho nhat|cao nhat|thap nhat)|tb|average|avg|mean|max(?:imum)?|min(?:imum)?)"
                    + ASIDE);
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?:nguoi (?:do|lap|kiem tra|thuc hien|duyet|quan trac)|can bo|ky thuat vien|(?:pho )?giam doc"
                    + "|truong (?:phong|khoa|nhom)|thu truong|dai dien|phu trach|xac nhan|\\(?ky(?: ten|,| va)|(?:measured|checked|approved|prepared) by|signature|signed|director|technician)(?:\\b| ).*"
                    + "|.*ngay[ .…\\d]+thang[ .…\\d]+nam.*|[a-z .]+, (?:ngay )?\\d\\d?/\\d\\d?/\\d{4}");
    private static final Pattern ATTEMPTED_VALUE =
            Pattern.compile("[\\d<>≤≥#=~]|(?:over\\w*|ovr|ol|err(?:or)?|nan|qua thang|vuot)\\b");
    private static final Pattern VERDICT = Pattern.compile("(?:khong )?dat|pass(?:ed)?|fail(?:ed)?|ok");
    private static final Pattern COLUMN_NUMBER = Pattern.compile("[(\\[-]?(\\d{1,3})[)\\]]?");
    private static final Pattern SEPARATOR = Pattern.compile("[;\\t]|,(?! )");
    private static final int LONGEST = 200;

    private RowLabels() {}

    static Label of(String text) {
        String folded = Texts.fold(Texts.shorten(text, LONGEST));
        if (LIMIT.matcher(folded).matches()) {
            return Label.LIMIT;
        }
        // Without its accents "Cộng", a sum, is also "Cổng", a gate.
        if (TOTAL.matcher(folded).matches() || Texts.quote(text).equalsIgnoreCase("cộng")) {
            return Label.TOTAL;
        }
        return STATISTIC.matcher(folded).matches() ? Label.STATISTIC : Label.NONE;
    }

    /** "Giới hạn" alone could name a boundary; "Giới hạn cho phép" could not. */
    static boolean citesARule(String label) {
        return RULE.matcher(Texts.fold(label)).find();
    }

    /** What stands for a value without being one, as against a person's name. */
    static boolean isAttemptedValue(String text) {
        return ATTEMPTED_VALUE.matcher(Texts.fold(text)).lookingAt();
    }

    static boolean isVerdict(String text) {
        return VERDICT.matcher(Texts.fold(text)).matches();
    }

    static boolean isSignature(Cell cell) {
        return SIGNATURE
                .matcher(Texts.fold(Texts.shorten(cell.text(), LONGEST)))
                .matches();
    }

    /** "(1) | (2) | (3)", as official forms have under their headings. */
    static boolean numbersTheColumns(Row row) {
        for (int i = 0; i < row.texts().size(); i++) {
            Matcher number = COLUMN_NUMBER.matcher(row.cell(i).text());
            if (!number.matches() || Integer.parseInt(number.group(1)) != i + 1) {
                return false;
            }
        }
        return row.texts().size() >= 3;
    }

    /** A whole row in one cell, as another separator or a stray quote leaves it. */
    static boolean holdsARow(String text, int columns) {
        List<String> parts = SEPARATOR.splitAsStream(text).limit(LONGEST).toList();
        boolean onlyDecimalCommas = text.indexOf(';') < 0 && text.indexOf('\t') < 0 && parts.size() < columns;
        return parts.size() >= Math.min(columns, 3)
                && !onlyDecimalCommas
                && parts.stream().skip(1).map(Cell::of).anyMatch(Measure::isPossible);
    }
}
