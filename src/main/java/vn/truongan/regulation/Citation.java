package vn.truongan.regulation;

/** Where a figure is printed, such as Table 1 of QCVN 21:2016/BYT. */
public record Citation(String document, Part part, String number) {

    public enum Part {
        TABLE,
        CLAUSE
    }

    static Citation table(String document, String number) {
        return new Citation(document, Part.TABLE, number);
    }

    static Citation clause(String document, String number) {
        return new Citation(document, Part.CLAUSE, number);
    }
}
