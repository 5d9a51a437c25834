package vn.truongan.equipment;

public enum EquipmentKind {
    SUIT,
    GLOVES,
    BOOTS,
    GOGGLES,
    HOOD,
    MONITOR,
    OTHER
}
