package vn.truongan.status;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Channel;

/**
 * An unbroken time for which a point was exceeded.
 *
 * @param findings each time it was found so, in order
 * @param end null while it lasts
 */
public record Exceedance(List<Finding> findings, @Nullable Ending end) {

    /** A survey, a declaration, or both: a result that the employer entered. */
    public record Ending(
            Moment moment,
            @Nullable UUID surveyId,
            @Nullable Declared declared) {}

    static Exceedance begunBy(Finding finding) {
        return new Exceedance(List.of(finding), null);
    }

    public Finding first() {
        return findings.get(0);
    }

    public Finding latest() {
        return findings.get(findings.size() - 1);
    }

    public List<Channel> failedChannels() {
        return findings.stream()
                .flatMap(finding -> finding.failedChannels().stream())
                .distinct()
                .toList();
    }

    Exceedance confirmedBy(Finding finding) {
        return new Exceedance(
                Stream.concat(findings.stream(), Stream.of(finding)).toList(), null);
    }

    Exceedance endedBy(Ending ending) {
        return new Exceedance(findings, ending);
    }

    /** A new exceedance, with all that had failed in this one still to be measured again. */
    Exceedance resumedAt(Moment moment) {
        return new Exceedance(findings.stream().map(found -> found.at(moment)).toList(), null);
    }
}
