package vn.truongan.disclosure;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import vn.truongan.report.paper.Paper;
import vn.truongan.report.paper.Pdfs;
import vn.truongan.site.SiteView;
import vn.truongan.status.SiteState;
import vn.truongan.status.Statuses;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Installation;

/** Prints notices, each on one page. */
@ApplicationScoped
class WallNotices {
    /** Names wrap, so only printing tells how many rows fit. */
    private static final List<Integer> ROWS_TO_TRY = List.of(16, 13, 11, 9, 6, 4, 2);

    private static final String FILE_NAME = "thong-bao-ket-qua-quan-trac";

    @CheckedTemplate(basePath = Pdfs.TEMPLATES)
    static class Templates {
        static native TemplateInstance wallNotice(WallNotice notice, SiteView site, boolean demo);
    }

    private final Statuses statuses;
    private final Installation installation;
    private final PortalClock clock;

    WallNotices(Statuses statuses, Installation installation, PortalClock clock) {
        this.statuses = statuses;
        this.installation = installation;
        this.clock = clock;
    }

    Paper of(UUID siteId) {
        return Paper.pdf(FILE_NAME, print(siteId));
    }

    Paper ofSitesOf(List<SurveyToTell> surveys) {
        if (surveys.isEmpty()) {
            throw Refusal.conflict(Message.of("disclosure_all_told"));
        }
        return Paper.pdf(
                FILE_NAME,
                Pdfs.join(surveys.stream()
                        .map(SurveyToTell::siteId)
                        .distinct()
                        .map(this::print)
                        .toList()));
    }

    private byte[] print(UUID siteId) {
        SiteState state = statuses.find(siteId);
        WallNotice whole = WallNotice.of(state, clock.today());
        return ROWS_TO_TRY.stream()
                .map(whole::withRoomFor)
                .distinct()
                .map(this::print)
                .filter(pdf -> Pdfs.pagesOf(pdf) == 1)
                .findFirst()
                .orElseGet(() -> print(whole.withRoomFor(0)));
    }

    private byte[] print(WallNotice notice) {
        return Pdfs.print(Templates.wallNotice(notice, notice.state().site(), installation.isDemo()));
    }
}
