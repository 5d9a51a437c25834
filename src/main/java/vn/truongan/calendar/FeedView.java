package vn.truongan.calendar;

import java.time.Instant;
import java.util.UUID;

/** A member's feed, without its secret. */
public record FeedView(UUID id, String maker, boolean own, Instant createdAt) {}
