package vn.truongan.declaration;

import java.util.UUID;
import vn.truongan.site.Work;

/** The minutes that a restriction sets at one point, and what the register had before. Kept as JSON. */
public record Limit(UUID pointId, String point, Work before, int minutesPerDay) {}
