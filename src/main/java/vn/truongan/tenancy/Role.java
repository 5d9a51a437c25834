package vn.truongan.tenancy;

public enum Role {
    ADMIN,
    EDITOR,
    VIEWER
}
