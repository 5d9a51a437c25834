package vn.truongan.intake;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vn.truongan.intake.grid.Cell;
import vn.truongan.intake.grid.Row;
import vn.truongan.intake.value.Measure;
import vn.truongan.intake.value.Texts;

/** The labels of rows that are no readings. Each is matched whole, since a point may be called "Tổng đài". */
final class RowLabels {

    enum Label {
        LIMIT,
        /** Opens as a limit does, and goes on in words that could name a place. */
        LIMIT_OR_POINT,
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
    private static final Pattern RULE = Pattern.compile("cho phep|tccp|ghcp|permissible|allowed|vsld|byt|" + STANDARD);
    private static final Pattern LIMIT_OPENING = Pattern.compile(
            "(?:gioi han|muc|gia tri|tieu chuan|quy chuan|nguong|tccp|ghcp|(?:theo )?(?:qcvn|tcvn)|permissible)(?![a-z])");

    /** All that a longer label of a limit is made of, beside numbers and punctuation. */
    private static final Pattern LIMIT_WORDS = Pattern.compile(
            "(?<![a-z])(?:gioi han|muc|gia tri|tieu chuan|quy chuan|nguong|cho phep|tiep xuc|toi da|ky thuat|quoc gia|viet nam"
                    + "|ve sinh lao dong|vsld|tccp|ghcp|qcvn|tcvn|quyet dinh|thong tu|qd|tt|byt|bo y te|theo|cua|doi voi|trong|bang"
                    + "|dai tan|tan|so|tu|den|[kmg]?hz|gio|h|phut|ngay|permissible|exposure|limits?|levels?|per)(?![a-z])");

    private static final String OUTCOME =
            "(?:(?:khong )?dat|vuot)(?: (?:tc ?vsld|tccp|ghcp|qcvn|tieu chuan|quy chuan|gioi han|cho phep))*";

    private static final Pattern TOTAL =
            Pattern.compile("(?:tong(?: cong| hop(?: ket qua)?| so)?|(?:tong )?so (?:mau|vi tri|diem)(?: do)?"
                    + "|(?:(?:tong )?(?:so )?mau|so vi tri|so diem|t[yi] le) " + OUTCOME
                    + "|(?:grand |sub)?totals?|sum)"
                    + "(?: ?\\(%\\))?" + ASIDE + "(?:(?<=:|: )\\d+(?: mau)?)?");

    private static final Pattern OUTCOME_HEADING = Pattern.compile("(so )?(?:mau )?" + OUTCOME);
    private static final Pattern STATISTIC = Pattern.compile(
            "(?:(?:gia tri )?(?:trung binh|lon nhat|nho nhat|cao nhat|thap nhat)|tb|average|avg|mean|max(?:imum)?|min(?:imum)?)"
                    + ASIDE);
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?:nguoi (?:do|lap|kiem tra|thuc hien|duyet|quan trac)|can bo|ky thuat vien|(?:pho )?giam doc"
                    + "|truong (?:phong|khoa|nhom)|thu truong|dai dien|phu trach|xac nhan|\\(?ky(?: ten|,| va)"
                    + "|(?:measured|checked|approved|prepared) by|signature|signed|director|technician)(?:\\b| ).*"
                    + "|.*ngay[ .…\\d]+thang[ .…\\d]+nam.*|[a-z .]+, (?:ngay )?\\d\\d?/\\d\\d?/\\d{4}");
    private static final Pattern ATTEMPTED_VALUE =
            Pattern.compile("[\\d<>≤≥#=~]|(?:over\\w*|ovr|ol|err(?:or)?|nan|qua thang|vuot)\\b");
    private static final Pattern VERDICT = Pattern.compile("(?:khong )?dat|pass(?:ed)?|fail(?:ed)?|ok");
    private static final Pattern COLUMN_NUMBER = Pattern.compile("[(\\[-]?(\\d{1,3})[)\\]]?");
    /** "Như trên": as above. In capitals, "NT" is as likely a name. */
    private static final Pattern DITTO =
            Pattern.compile("[- ]*(?:[Nn]t\\.?|(?iu:như trên|nhu tren|ditto)|[\"“”〃]|//)[- ]*");

    private static final Pattern SPOT = Pattern.compile(
            "[-+*• ]*(?:(?:ngang |tam )?(?:dau|nguc|bung)|head|chest|abdomen|(?:do )?cao [01](?:[.,]\\d+)? ?m)");

    private static final Pattern BULLET = Pattern.compile("^[-+*•]+ ?");
    private static final Pattern BULLET_OR_ORDINAL = Pattern.compile("^(?:[-+*•]+ ?|(?:[ivx]+|\\d\\d?)[.)] )");

    private static final Pattern SEPARATOR = Pattern.compile("[;\\t]|,(?! )");
    private static final int LONGEST = 200;

    private RowLabels() {}

    static Label of(String text) {
        String written = Texts.fold(Texts.shorten(text, LONGEST));
        // A number of its own marks a point, unless a rule is cited.
        String folded = (RULE.matcher(written).find() ? BULLET_OR_ORDINAL : BULLET)
                .matcher(written)
                .replaceFirst("");
        if (LIMIT.matcher(folded).matches()) {
            return Label.LIMIT;
        }
        if (LIMIT_OPENING.matcher(folded).lookingAt() && RULE.matcher(folded).find()) {
            boolean otherWords =
                    LIMIT_WORDS.matcher(folded).replaceAll("").chars().anyMatch(Character::isLetter);
            return otherWords ? Label.LIMIT_OR_POINT : Label.LIMIT;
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

    static boolean isDitto(Cell cell) {
        return DITTO.matcher(Texts.quote(cell.text())).matches();
    }

    /** A part of the body or a height on it, as in "- Ngực". */
    static boolean isSpot(Cell cell) {
        return SPOT.matcher(Texts.fold(Texts.quote(cell.text()))).matches();
    }

    static boolean isVerdict(String text) {
        return VERDICT.matcher(Texts.fold(text)).matches();
    }

    /** "Mẫu đạt" or "Không đạt": official forms write each value in one of two such columns. */
    static boolean headsAnOutcome(String text) {
        return OUTCOME_HEADING.matcher(Texts.fold(text)).matches();
    }

    /** "Số mẫu đạt" heads values in some labs and counts of samples in others. */
    static boolean mayHeadACount(String text) {
        Matcher outcome = OUTCOME_HEADING.matcher(Texts.fold(text));
        return outcome.matches() && outcome.group(1) != null;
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
