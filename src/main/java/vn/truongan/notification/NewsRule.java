package vn.truongan.notification;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vn.truongan.audit.EventKind;

/**
 * Who must hear of an event, and where its notice leads.
 *
 * @param path below the organisation's home, with gaps for the ids of the record and of the site
 */
record NewsRule(NoticeKind kind, Audience audience, String path) {

    enum Audience {
        /** The organisation in whose log the event is, unless it caused it. */
        OWNER,
        /** The lab of an order. */
        LAB,
        /** The authority that gave a directive; once the site has left it, those that have taken over. */
        GIVER,
        /** Every authority over the site. */
        AUTHORITIES,
        /** The employer, whoever caused it, and every authority over the site. */
        ALL_CONCERNED
    }

    static Optional<NewsRule> of(EventKind event) {
        return Optional.ofNullable(
                switch (event) {
                    case ACTION_OPENED, ACTION_REOPENED ->
                        new NewsRule(NoticeKind.EXCEEDANCE, Audience.ALL_CONCERNED, "/sites/{site}");
                    case SITE_MOVED -> new NewsRule(NoticeKind.EXCEEDANCE, Audience.AUTHORITIES, "/sites/{site}");
                    case SURVEY_ISSUED, SURVEY_REVISED, SURVEY_WITHDRAWN, REVISION_BEGUN ->
                        new NewsRule(NoticeKind.RESULT, Audience.OWNER, "/surveys/{id}");
                    case ORDER_DECLINED, ORDER_MOVED -> new NewsRule(NoticeKind.ORDER, Audience.OWNER, "/orders/{id}");
                    case ORDER_PLACED, ORDER_CANCELLED, REVISION_STOPPED ->
                        new NewsRule(NoticeKind.ORDER, Audience.LAB, "/orders/{id}");
                    case DECLARATION_REJECTED, SITE_ACCEPTED ->
                        new NewsRule(NoticeKind.AUTHORITY, Audience.OWNER, "/sites/{site}");
                    case OUTSIDE_RESULT_REJECTED -> new NewsRule(NoticeKind.AUTHORITY, Audience.OWNER, "/surveys/{id}");
                    case INFORMATION_REQUESTED, DIRECTIVE_ISSUED, DIRECTIVE_RETURNED, DIRECTIVE_CLOSED ->
                        new NewsRule(NoticeKind.AUTHORITY, Audience.OWNER, "/directives/{id}");
                    case DIRECTIVE_ANSWERED -> new NewsRule(NoticeKind.AUTHORITY, Audience.GIVER, "/directives/{id}");
                    case YEARLY_REPORT_ACCEPTED, YEARLY_REPORT_RETURNED ->
                        new NewsRule(NoticeKind.AUTHORITY, Audience.OWNER, "/reports/{id}");
                    case ORGANISATION_CONFIRMED,
                            ORGANISATION_REFUSED,
                            ORGANISATION_SUSPENDED,
                            ORGANISATION_REINSTATED,
                            ORGANISATION_CHANGED,
                            TAX_CODE_SETTLED,
                            JURISDICTION_CHANGED,
                            LAB_APPROVED,
                            LAB_SUSPENDED,
                            LAB_REINSTATED -> new NewsRule(NoticeKind.ORGANISATION, Audience.OWNER, "/settings");
                    default -> null;
                });
    }

    static List<String> newsworthy() {
        return Stream.of(EventKind.values())
                .filter(event -> of(event).isPresent())
                .map(Enum::name)
                .toList();
    }
}
