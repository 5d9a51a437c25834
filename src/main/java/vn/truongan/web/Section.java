package vn.truongan.web;

import java.util.List;
import vn.truongan.tenancy.OrganisationKind;

/** A tab of the main navigation. */
public enum Section {
    HOME(""),
    SITES("/sites"),
    ORDERS("/orders"),
    SURVEYS("/surveys"),
    ACTIONS("/actions"),
    INSTRUMENTS("/instruments"),
    REPORTS("/reports"),
    ORGANISATIONS("/organisations"),
    SETTINGS("/settings");

    private final String path;

    Section(String path) {
        this.path = path;
    }

    static List<Section> of(OrganisationKind kind) {
        return switch (kind) {
            case EMPLOYER -> List.of(HOME, SITES, ORDERS, SURVEYS, ACTIONS, SETTINGS);
            case LAB -> List.of(HOME, ORDERS, SURVEYS, INSTRUMENTS, REPORTS, SETTINGS);
            case AUTHORITY -> List.of(HOME, SITES, SURVEYS, ACTIONS, SETTINGS);
            case OPERATOR -> List.of(ORGANISATIONS);
        };
    }

    String path() {
        return path;
    }
}
