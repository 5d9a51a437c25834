package vn.truongan.audit;

import java.time.Instant;

/** A line of a log. */
public record LoggedEvent(EventKind kind, String label, String actor, String actorOrganisation, Instant occurredAt) {}
