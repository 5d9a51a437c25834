package vn.truongan.regulation;

/**
 * How a "&lt; x" reading is taken. The harsh judgement needs no outlook of its own: it takes "&lt; x" as written, and
 * one "&gt; x" makes its whole sum infinite.
 */
enum Outlook {
    KIND,
    AS_WRITTEN;

    double power(Reading reading) {
        boolean zero = this == KIND && reading.bound() == Bound.BELOW;
        return zero ? 0 : reading.quantity().power(reading.baseValue());
    }
}
