package vn.truongan.registerfile;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vn.truongan.intake.PassOverReason;
import vn.truongan.intake.PassedOver;
import vn.truongan.site.RegisterPart;
import vn.truongan.storage.Hashes;
import vn.truongan.storage.StoredJson;

/**
 * An import in figures.
 *
 * @param fingerprint of every change, with its values before and after
 */
public record ImportSummary(
        List<Tally> counts, List<Flagged> cautions, List<PassedOver> passedOver, String fingerprint) {

    /** Of the records that the file names. */
    public record Tally(RegisterPart part, int added, int changed, int retired, int unchanged) {}

    public record Flagged(Caution caution, int records) {}

    public boolean changesAnything() {
        return counts.stream().anyMatch(count -> count.added + count.changed + count.retired > 0);
    }

    public List<String> unusedHeadings() {
        return passedOver.stream()
                .filter(item -> item.reason() == PassOverReason.UNUSED_COLUMN)
                .map(PassedOver::text)
                .distinct()
                .toList();
    }

    public List<PassedOver> rowsPassedOver() {
        return passedOver.stream()
                .filter(item -> item.reason() != PassOverReason.UNUSED_COLUMN)
                .toList();
    }

    static final class Builder {

        private record Group(RegisterPart part, ImportOutcome outcome) {}

        private final Map<Group, Integer> outcomes = new HashMap<>();
        private final Map<Caution, Integer> cautions = new EnumMap<>(Caution.class);
        private String fingerprint = "";

        void add(List<PlannedChange> changes) {
            for (PlannedChange change : changes) {
                outcomes.merge(new Group(change.part(), change.outcome()), 1, Integer::sum);
                change.cautions().forEach(caution -> cautions.merge(caution, 1, Integer::sum));
            }
            fingerprint = Hashes.of(fingerprint
                    + StoredJson.write(changes.stream()
                            .filter(PlannedChange::deservesALine)
                            .toList()));
        }

        ImportSummary build(List<PassedOver> passedOver) {
            List<Tally> counts = Stream.of(RegisterPart.values())
                    .map(part -> new Tally(
                            part,
                            count(part, ImportOutcome.ADDED),
                            count(part, ImportOutcome.CHANGED),
                            count(part, ImportOutcome.RETIRED),
                            count(part, ImportOutcome.UNCHANGED)))
                    .toList();
            return new ImportSummary(
                    counts,
                    cautions.entrySet().stream()
                            .map(entry -> new Flagged(entry.getKey(), entry.getValue()))
                            .toList(),
                    passedOver,
                    fingerprint);
        }

        private int count(RegisterPart part, ImportOutcome outcome) {
            return outcomes.getOrDefault(new Group(part, outcome), 0);
        }
    }
}
