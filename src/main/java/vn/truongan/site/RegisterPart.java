package vn.truongan.site;

public enum RegisterPart {
    SITE,
    TRANSMITTER,
    POINT
}
