package vn.truongan.regulation.series;

/** Neumaier's compensated sum: taking a large term out again does not wipe out the small ones. */
final class RunningSum {

    private double sum;
    private double lost;

    void add(double term) {
        double next = sum + term;
        lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
        sum = next;
    }

    double value() {
        return Math.max(0, sum + lost);
    }
}
