package vn.truongan.report;

/** Counted from 1 for each lab and year of issue. "MTLĐ" is môi trường lao động, as on Mẫu số 04. */
record ReportNumber(int year, int serial) {

    String fileName() {
        return "bao-cao-" + serial + "-" + year + "-MTLD";
    }

    @Override
    public String toString() {
        return serial + "/" + year + "/MTLĐ";
    }
}
