package vn.truongan.tenancy;

public enum OrganisationKind {
    EMPLOYER,
    LAB,
    AUTHORITY,
    OPERATOR
}
