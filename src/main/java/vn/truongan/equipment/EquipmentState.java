package vn.truongan.equipment;

public enum EquipmentState {
    IN_USE,
    REPLACED,
    RETURNED,
    /** Entered by mistake. It counts nowhere. */
    VOIDED
}
