package vn.truongan.survey;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.audit.AtSite;
import vn.truongan.audit.Change;
import vn.truongan.audit.EventKind;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/**
 * What entitles the caller to make a survey of a site: an order, for a lab, or the site's being its own, for an
 * employer. All that differs between the two, on the way from a file to a result, is behind this.
 */
public interface Mandate extends AtSite {
    MandateRef ref();

    /** What its page is called. */
    Message title();

    /** Why no draft can be made, judged or issued any more; empty while one can. */
    Optional<Message> whyClosed();

    /** Set while a survey that stands is being revised. */
    @Nullable
    String revisionReason();

    /** Refuses if the visit's fields, or any read before, are bad. */
    Visit readVisit(Fields fields);

    /** A visit that was recorded earlier, with its instrument as it is now. */
    Visit asNow(Visit visit);

    /** What its holder must confirm beyond the warnings of every survey, given the verdicts at registered points. */
    List<Message> warnings(SurveyView draft, Map<UUID, Verdict> verdicts);

    void drafted();

    /** Does its own part of issuing, and says what kind of event that is. The papers came with the request. */
    EventKind issue(SurveyView draft, List<Upload> papers);

    void withdrawn(SurveyView survey);

    /** In the site's history, and in the holder's own log if that is another. */
    void record(Change change);

    default Mandate requireOpen() {
        whyClosed().ifPresent(reason -> {
            throw Refusal.conflict(reason);
        });
        return this;
    }
}
