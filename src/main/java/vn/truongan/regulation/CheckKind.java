package vn.truongan.regulation;

/** Step 4: which quantities are held to their limits together. */
public enum CheckKind {
    ELECTRIC,
    MAGNETIC,
    I_BOTH_FEET,
    I_ONE_FOOT,
    I_CONTACT,
    E_PEAK,
    I_PEAK,
    SAR_WHOLE_BODY,
    SAR_1G,
    SAR_LIMB_10G;

    /** The quantity that the check is named after. */
    public Quantity quantity() {
        return switch (this) {
            case ELECTRIC -> Quantity.E;
            case MAGNETIC -> Quantity.H;
            case I_BOTH_FEET -> Quantity.I_BOTH_FEET;
            case I_ONE_FOOT -> Quantity.I_ONE_FOOT;
            case I_CONTACT -> Quantity.I_CONTACT;
            case E_PEAK -> Quantity.E_PEAK;
            case I_PEAK -> Quantity.I_PEAK;
            case SAR_WHOLE_BODY -> Quantity.SAR_WHOLE_BODY;
            case SAR_1G -> Quantity.SAR_1G;
            case SAR_LIMB_10G -> Quantity.SAR_LIMB_10G;
        };
    }

    /** Power density counts in both field checks. */
    boolean takes(Quantity candidate) {
        return candidate == quantity() || (candidate == Quantity.S && quantity().isField());
    }
}
