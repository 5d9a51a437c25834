package vn.truongan.local.demo;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import vn.truongan.action.ActionState;
import vn.truongan.action.ActionView;
import vn.truongan.action.ActionWork;
import vn.truongan.action.Actions;
import vn.truongan.action.EntryKind;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.order.Inbox;
import vn.truongan.order.Ordering;
import vn.truongan.regulation.Zone;
import vn.truongan.site.Points;
import vn.truongan.site.Sites;
import vn.truongan.site.TransmitterKind;
import vn.truongan.site.Transmitters;
import vn.truongan.storage.Paging;
import vn.truongan.survey.Issuing;
import vn.truongan.survey.Revisions;
import vn.truongan.tenancy.Caller;
import vn.truongan.upload.Uploads;

/** The history of one site, told in order. Times are days before today. */
final class SiteStory {

    record Place(String name, String province, String address) {}

    private static final int ORDERED_DAYS_AHEAD = 12;

    private final Stage stage;
    private final Caller employer;
    private final Cast.Lab lab;
    private final UUID siteId;
    private final int registered;
    private final List<UUID> latestTransmitters = new ArrayList<>();
    private boolean pointAdded;

    SiteStory(Stage stage, Caller employer, Cast.Lab lab, int registered, Place site) {
        this.stage = stage;
        this.employer = employer;
        this.lab = lab;
        this.registered = registered;
        stage.enter(employer, registered);
        this.siteId = stage.use(Sites.class)
                .register(
                        Fields.of(Map.of("name", site.name(), "province", site.province(), "address", site.address())));
    }

    SiteStory transmitter(TransmitterKind kind, String name, double fromMHz, double toMHz, double watts) {
        if (pointAdded) {
            latestTransmitters.clear();
            pointAdded = false;
        }
        stage.enter(employer, registered);
        latestTransmitters.add(stage.use(Transmitters.class)
                .add(
                        siteId,
                        Fields.of(Map.of(
                                "name",
                                name,
                                "kind",
                                kind,
                                "frequencyMHz",
                                fromMHz,
                                "frequencyToMHz",
                                toMHz,
                                "powerW",
                                watts))));
        return this;
    }

    /** A point that the transmitters named just before it reach. */
    SiteStory point(String name, int minutesPerDay, int workers) {
        return point(name, minutesPerDay, workers, "");
    }

    SiteStory nearPoint(String name, int minutesPerDay, int workers) {
        return point(name, minutesPerDay, workers, Zone.NEAR.name());
    }

    SiteStory ordered(int planned) {
        order(planned);
        return this;
    }

    SiteStory drafted(int measured, String sheet) {
        upload(measured, sheet);
        return this;
    }

    SiteStory measured(int measured, String sheet) {
        issue(measured, sheet);
        return this;
    }

    SiteStory withdrawn(int measured, String sheet, String reason) {
        UUID survey = issue(measured, sheet);
        stage.enter(lab.technician(), measured - 4);
        stage.use(Issuing.class).withdraw(survey, Fields.of(Map.of("reason", reason)));
        return this;
    }

    SiteStory revised(int measured, String wrongSheet, String reason, String rightSheet) {
        UUID original = issue(measured, wrongSheet);
        stage.enter(lab.technician(), measured - 6);
        UUID order = stage.use(Revisions.class).begin(original, Fields.of(Map.of("reason", reason)));
        stage.use(Issuing.class).issue(upload(order, measured, rightSheet), null);
        return this;
    }

    SiteStory declined(int planned, String reason) {
        UUID order = order(planned);
        stage.enter(lab.technician(), 1);
        stage.use(Inbox.class).decline(order, Fields.of(Map.of("reason", reason)));
        return this;
    }

    /** Records the same fix for every action that is open. */
    SiteStory fixed(int done, String description) {
        stage.enter(employer, done);
        for (ActionView action : stage.use(Actions.class).at(siteId, Paging.ALL).items()) {
            if (action.state() == ActionState.OPEN) {
                stage.use(ActionWork.class)
                        .record(
                                action.id(),
                                EntryKind.FIX,
                                Fields.of(Map.of("description", description, "doneOn", stage.daysAgo(done))),
                                List.of());
            }
        }
        return this;
    }

    private SiteStory point(String name, int minutesPerDay, int workers, String zone) {
        stage.enter(employer, registered);
        stage.use(Points.class)
                .add(
                        siteId,
                        Fields.of(Map.of(
                                "name",
                                name,
                                "minutesPerDay",
                                minutesPerDay,
                                "workers",
                                workers,
                                "zone",
                                zone,
                                "transmitterIds",
                                latestTransmitters)));
        pointAdded = true;
        return this;
    }

    private UUID order(int planned) {
        stage.enter(employer, Math.max(1, planned + ORDERED_DAYS_AHEAD));
        return stage.use(Ordering.class)
                .place(
                        siteId,
                        Fields.of(Map.of(
                                "labId", lab.technician().organisationId(), "plannedOn", stage.daysAgo(planned))));
    }

    private UUID upload(int measured, String sheet) {
        UUID order = order(measured);
        stage.enter(lab.technician(), measured - 1);
        return upload(order, measured, sheet);
    }

    private UUID upload(UUID order, int measured, String sheet) {
        LocalDate day = stage.daysAgo(measured);
        Fields fields = Fields.of(Map.of("measuredOn", day, "instrumentId", lab.instrumentId(), "decimal", "point"));
        Upload file = new Upload("ket-qua-" + day + ".csv", sheet.getBytes(StandardCharsets.UTF_8));
        return stage.use(Uploads.class).upload(order, fields, List.of(file)).surveyId();
    }

    private UUID issue(int measured, String sheet) {
        UUID survey = upload(measured, sheet);
        stage.enter(lab.technician(), measured - 2);
        stage.use(Issuing.class).issue(survey, null);
        return survey;
    }
}
