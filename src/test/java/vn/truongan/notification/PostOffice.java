package vn.truongan.notification;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import vn.truongan.storage.Paging;
import vn.truongan.tenancy.Caller;
import vn.truongan.tenancy.Memberships;
import vn.truongan.tenancy.Person;
import vn.truongan.tenancy.Role;
import vn.truongan.testing.Moments;
import vn.truongan.testing.Party;
import vn.truongan.testing.World;
import vn.truongan.text.Language;

/** Readers with verified addresses, and the jobs that serve them. */
@Singleton
class PostOffice {

    private final World world;
    private final Moments moments;
    private final Recipients recipients;
    private final Notices notices;
    private final Announcer announcer;
    private final Memberships memberships;

    PostOffice(
            World world,
            Moments moments,
            Recipients recipients,
            Notices notices,
            Announcer announcer,
            Memberships memberships) {
        this.world = world;
        this.moments = moments;
        this.recipients = recipients;
        this.notices = notices;
        this.announcer = announcer;
        this.memberships = memberships;
    }

    static String addressOf(Caller reader) {
        return reader.person().subject() + "@example.test";
    }

    Caller reader(Party of, Language language) {
        Caller reader = of.caller().colleague(new Person(UUID.randomUUID().toString(), "Reader"), Role.VIEWER);
        world.join(reader);
        run(reader, () -> recipients.note(addressOf(reader), true, language));
        return reader;
    }

    void remove(Caller member) {
        run(
                member,
                () -> memberships.remove(
                        member.organisationId(), member.person().subject()));
    }

    void announce(Party owner) {
        run(Caller.PORTAL, () -> announcer.announce(owner.id()));
    }

    List<NoticeView> noticesOf(Caller reader, String words) {
        return world.as(
                reader, () -> notices.search(words, null, false, Paging.ALL).items());
    }

    void run(Caller caller, Runnable work) {
        world.as(caller, () -> done(work));
    }

    void runAt(String time, Runnable job) {
        moments.at(time, Caller.PORTAL, () -> done(job));
    }

    void runTwiceAt(String time, Runnable job) {
        Moments.twiceAtOnce(() -> done(() -> runAt(time, job)));
    }

    static List<String> titles(List<NoticeView> notices) {
        return notices.stream()
                .map(notice -> notice.title().in(Language.ENGLISH))
                .toList();
    }

    private static boolean done(Runnable work) {
        work.run();
        return true;
    }
}
