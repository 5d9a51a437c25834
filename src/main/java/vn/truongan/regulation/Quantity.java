package vn.truongan.regulation;

/** What a reading measures. */
public enum Quantity {
    /** Electric field strength. */
    E,
    /** Magnetic field strength. */
    H,
    /** Power density, which the regulation writes P. */
    S,
    I_BOTH_FEET,
    I_ONE_FOOT,
    I_CONTACT,
    E_PEAK,
    I_PEAK,
    SAR_WHOLE_BODY,
    SAR_1G,
    SAR_LIMB_10G;

    /** The unit of limits and of results. */
    public Unit baseUnit() {
        return switch (this) {
            case E, E_PEAK -> Unit.V_PER_M;
            case H -> Unit.A_PER_M;
            case S -> Unit.W_PER_M2;
            case I_BOTH_FEET, I_ONE_FOOT, I_CONTACT, I_PEAK -> Unit.MILLIAMPERE;
            case SAR_WHOLE_BODY, SAR_1G, SAR_LIMB_10G -> Unit.W_PER_KG;
        };
    }

    /** E, H or S. */
    public boolean isField() {
        return this == E || this == H || this == S;
    }

    public boolean isPeak() {
        return this == E_PEAK || this == I_PEAK;
    }

    /** Heating goes with the square of a field or a current; S and SAR are powers already. */
    public boolean isSquared() {
        return baseUnit() != Unit.W_PER_M2 && baseUnit() != Unit.W_PER_KG;
    }

    /** The figure that is averaged and added: the square of a field or current, or S or SAR itself. */
    double power(double value) {
        return isSquared() ? value * value : value;
    }

    double valueOfPower(double power) {
        return isSquared() ? Math.sqrt(power) : power;
    }
}
