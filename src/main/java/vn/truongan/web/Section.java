package vn.truongan.web;

import java.util.List;
import vn.truongan.tenancy.OrganisationKind;

/** A tab of the main navigation. */
public enum Section {
    HOME(""),
    SITES("/sites"),
    CALENDAR("/calendar"),
    ORDERS("/orders"),
    SURVEYS("/surveys"),
    ACTIONS("/actions"),
    WORKERS("/workers"),
    DIRECTIVES("/directives"),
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
            case EMPLOYER -> List.of(HOME, SITES, CALENDAR, ORDERS, SURVEYS, ACTIONS, WORKERS, REPORTS, SETTINGS);
            case LAB -> List.of(HOME, ORDERS, SURVEYS, INSTRUMENTS, REPORTS, SETTINGS);
            case AUTHORITY -> List.of(HOME, SITES, SURVEYS, ACTIONS, DIRECTIVES, REPORTS, ORGANISATIONS, SETTINGS);
            case OPERATOR -> List.of(ORGANISATIONS, SETTINGS);
        };
    }

    String path() {
        return path;
    }

    /** Given a path below the organisation's home. */
    boolean holds(String page) {
        return switch (this) {
            case HOME -> page.isEmpty() || page.startsWith("/moves");
            case SURVEYS -> page.startsWith(path) || page.startsWith("/signals");
            default -> page.startsWith(path);
        };
    }
}
