package vn.truongan.regulation;

/** Whether a meter showed the value itself, "&lt; value" (under its floor) or "&gt; value" (over its range). */
public enum Bound {
    EXACT,
    BELOW,
    ABOVE
}
