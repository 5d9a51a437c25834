package vn.truongan.calendar;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Locale;
import java.util.UUID;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.Url;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableTransp;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import vn.truongan.tenancy.Tenant;
import vn.truongan.text.Language;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;
import vn.truongan.web.Portal;
import vn.truongan.web.WebConfig;

/** Writes the caller's calendar as iCalendar (RFC 5545), in all-day events. */
@ApplicationScoped
class FeedWriter {

    /** No measurement falls due more than twelve months ahead. */
    private static final int MONTHS_AHEAD = 13;

    private final Calendars calendars;
    private final Tenant tenant;
    private final WebConfig config;
    private final PortalClock clock;

    FeedWriter(Calendars calendars, Tenant tenant, WebConfig config, PortalClock clock) {
        this.calendars = calendars;
        this.tenant = tenant;
        this.config = config;
        this.clock = clock;
    }

    /** What is overdue stands on today, since nobody looks back through a calendar. */
    String write(Language language) {
        LocalDate today = clock.today();
        Calendar calendar = new Calendar();
        calendar.add(new ProdId("-//Truong An//Calendar//" + language.code().toUpperCase(Locale.ROOT)));
        calendar.add(ImmutableVersion.VERSION_2_0);
        calendar.add(
                new XProperty("X-WR-CALNAME", "Trường An · " + tenant.caller().organisationName()));
        for (CalendarItem item : calendars.overdue()) {
            calendar.add(
                    event(item, today, Message.of("feed_overdue", item.kind(), item.title(), item.day()), language));
        }
        for (CalendarItem item : calendars.between(today, today.plusMonths(MONTHS_AHEAD))) {
            calendar.add(event(item, item.day(), Message.of("feed_summary", item.kind(), item.title()), language));
        }

        StringWriter text = new StringWriter();
        try {
            // Validation would refuse a calendar with no events, which is what a new employer has.
            new CalendarOutputter(false).output(calendar, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private VEvent event(CalendarItem item, LocalDate day, Message summary, Language language) {
        UUID employer = tenant.caller().organisationId();
        String link = config.url() + Portal.home(employer) + item.path();
        VEvent event = new VEvent(day, day.plusDays(1), summary.in(language));
        event.add(new Uid(UUID.nameUUIDFromBytes((employer + item.key()).getBytes(StandardCharsets.UTF_8))
                .toString()));
        // A feed needs no sign-in, so it does not say which worker holds the equipment.
        String detail = item.kind() == CalendarKind.EQUIPMENT ? "" : item.detail();
        event.add(new Description((detail + "\n" + link).strip()));
        event.add(new Url(URI.create(link)));
        event.add(ImmutableTransp.TRANSPARENT);
        return event;
    }
}
