package vn.truongan.order;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vn.truongan.organisation.OrganisationView;
import vn.truongan.storage.Hashes;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** The orders that a batch would place, and how many of its sites it passes over. */
public record BatchPlan(
        OrganisationView lab, List<Line> lines, @Nullable String note, long retired, long alreadyOrdered) {

    private static final int LINES_SHOWN = 10;

    public record Line(Candidate site, LocalDate plannedOn) {}

    public int count() {
        return lines.size();
    }

    public List<Line> sample() {
        return lines.subList(0, Math.min(count(), LINES_SHOWN));
    }

    public int beyondSample() {
        return count() - sample().size();
    }

    public Message days() {
        List<LocalDate> days = lines.stream().map(Line::plannedOn).toList();
        return BatchView.days(Collections.min(days), Collections.max(days));
    }

    /** Changes with any site or date, so that only what was checked is placed. */
    public String digest() {
        return Hashes.of(lines.stream()
                .map(line -> line.site().id() + "@" + line.plannedOn())
                .sorted()
                .collect(Collectors.joining()));
    }

    BatchPlan requireSites() {
        if (lines.isEmpty()) {
            throw Refusal.conflict(Message.of("batch_nothing", retired, alreadyOrdered));
        }
        return this;
    }
}
