package vn.truongan.organisation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record DecisionView(DecisionKind kind, @Nullable String reason, String deciderName, Instant decidedAt) {}
