package vn.truongan.oversight;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vn.truongan.status.SiteSummary;
import vn.truongan.tenancy.Standing;
import vn.truongan.text.Message;

/**
 * A site as an authority's list shows it. Of a past day only its status is known.
 *
 * @param standing its employer's
 */
public record Facility(
        SiteSummary site, @Nullable String taxCode, Standing standing, int exposedWorkers, Set<Concern> concerns) {

    /** Those that its status does not already say. */
    public List<Message> reasons() {
        return concerns.stream()
                .sorted()
                .filter(concern -> !isImplied(concern))
                .map(this::reason)
                .toList();
    }

    public boolean isVerified() {
        return standing == Standing.VERIFIED;
    }

    private boolean isImplied(Concern concern) {
        return switch (concern) {
            case EXCEEDED -> concerns.stream().anyMatch(graver -> graver.compareTo(concern) < 0);
            case UNSETTLED -> concerns.contains(Concern.NEVER_MEASURED);
            default -> false;
        };
    }

    private Message reason(Concern concern) {
        return concern == Concern.WORKERS_EXPOSED
                ? Message.of("oversight_workers_exposed", exposedWorkers)
                : Message.label(concern);
    }
}
