package vn.truongan.notification;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import vn.truongan.tenancy.Caller;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.web.Portal;

/** Words mails for one reader. However many notices there are, a mail shows a few of each kind. */
record LetterWriter(String portalUrl, Language language) {

    private static final int ALERTS_SHOWN = 15;
    private static final int SHOWN_OF_A_KIND = 4;
    private static final int LONGEST_DETAIL = 400;

    /** What one of the reader's organisations has for them. */
    record Bundle(Caller member, List<NoticeView> notices) {}

    Letter alert(List<Bundle> bundles) {
        List<NoticeView> all = noticesOf(bundles);
        boolean one = all.size() == 1;
        Message title = one ? all.get(0).title() : Message.of("mail_alerts", all.size());
        boolean resolved = all.stream().allMatch(notice -> notice.state() == NoticeState.RESOLVED);
        return letter(
                resolved ? Message.of("mail_since_resolved", title) : title,
                Message.of("mail_alert_lead"),
                bundles,
                ALERTS_SHOWN);
    }

    Letter digest(List<Bundle> bundles, LocalDate today) {
        Message title = Message.of("mail_digest", noticesOf(bundles).size(), today);
        return letter(title, Message.of("mail_digest_lead"), bundles, SHOWN_OF_A_KIND);
    }

    Letter confirmation(String secret) {
        return new Letter(
                language.code(),
                say(Message.of("mail_confirm")),
                say(Message.of("mail_confirm_lead", Recipients.LINK_VALID_FOR.toDays())),
                List.of(),
                link(Message.of("mail_confirm_button"), AddressPages.path(secret)),
                say(Message.of("mail_confirm_why")),
                null);
    }

    private Letter letter(Message title, Message lead, List<Bundle> bundles, int shownOfAKind) {
        String home = Portal.home(bundles.get(0).member.organisationId());
        List<NoticeView> all = noticesOf(bundles);
        return new Letter(
                language.code(),
                say(title),
                say(lead),
                bundles.stream().map(bundle -> part(bundle, shownOfAKind)).toList(),
                all.size() == 1
                        ? link(
                                Message.of("mail_open"),
                                home + "/notices/" + all.get(0).id())
                        : null,
                say(Message.of("mail_why")),
                link(Message.of("mail_settings"), home + "/settings/notices"));
    }

    private Letter.Part part(Bundle bundle, int shownOfAKind) {
        String list = Portal.home(bundle.member.organisationId()) + "/notices";
        // What still holds comes first, so that a cut never hides it behind what has been put right.
        List<Letter.Line> lines = Stream.of(NoticeKind.values())
                .flatMap(kind -> bundle.notices.stream()
                        .filter(notice -> notice.kind() == kind)
                        .sorted(Comparator.comparing(NoticeView::state))
                        .limit(shownOfAKind))
                .map(notice -> line(notice, list + "/" + notice.id()))
                .toList();
        int more = bundle.notices.size() - lines.size();
        return new Letter.Part(
                say(Message.of("verbatim", bundle.member.organisationName())),
                lines,
                link(more == 0 ? Message.of("mail_all") : Message.of("mail_more", more), list));
    }

    private Letter.Line line(NoticeView notice, String path) {
        boolean current = notice.state() == NoticeState.CURRENT;
        List<String> details = Stream.of(
                        current ? null : Message.label(notice.state()),
                        notice.detail(),
                        notice.declared() ? Message.of("status_declared") : null,
                        notice.reason() == null ? null : Message.of("event_reason", notice.reason()),
                        notice.party() == null ? null : Message.of("mail_when", notice.party(), notice.happenedAt()))
                .filter(Objects::nonNull)
                .map(this::say)
                .toList();
        return new Letter.Line(
                link(notice.title(), path), details, current && notice.kind().isAlarming());
    }

    private Letter.Link link(Message text, String path) {
        return new Letter.Link(say(text), portalUrl + path + "?lang=" + language.code());
    }

    private String say(Message message) {
        return Letter.oneLine(message.in(language), LONGEST_DETAIL);
    }

    private static List<NoticeView> noticesOf(List<Bundle> bundles) {
        return bundles.stream().flatMap(bundle -> bundle.notices.stream()).toList();
    }
}
