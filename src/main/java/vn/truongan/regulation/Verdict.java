package vn.truongan.regulation;

/** From best to worst. */
public enum Verdict {
    COMPLIANT,
    INCONCLUSIVE,
    EXCEEDED;

    public static Verdict worst(Verdict a, Verdict b) {
        return a.compareTo(b) >= 0 ? a : b;
    }
}
