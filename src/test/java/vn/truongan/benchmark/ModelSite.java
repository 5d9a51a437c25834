package vn.truongan.benchmark;

import static vn.truongan.testing.Api.expect;
import static vn.truongan.testing.Api.today;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import vn.truongan.testing.Api;

/** Takes a model's steps through the API, each as of today. */
final class ModelSite {
    record Parties(Api employer, Api lab, Api authority) {}

    private static final List<String> HEIGHTS = List.of("0.5 m", "1 m", "1.5 m");

    private final Model model;
    private final Api employer;
    private final Api lab;
    private final Api authority;
    private final Random random;
    private final String id;
    private final List<String> actionsToFollowUp = new ArrayList<>();

    ModelSite(Model model, Parties parties) {
        this.model = model;
        this.employer = parties.employer();
        this.lab = parties.lab();
        this.authority = parties.authority();
        this.random = new Random(model.number());
        // All models have one name and address, which their copies replace.
        Map<String, ?> site = Map.of("name", "Cơ sở làm mẫu", "province", "33", "address", "Phường Khuôn Mẫu");
        this.id = expect(201, employer.post("/sites", site)).getString("id");
    }

    Model model() {
        return model;
    }

    String id() {
        return id;
    }

    void take(Model.Step step) {
        switch (step) {
            case REGISTERED -> fillRegister();
            case PASSED -> {
                tellWorkers(survey(sheet("", 1)));
                examineWorkers();
            }
            case UNTOLD -> survey(sheet("", 1));
            case EXCEEDED -> tellWorkers(survey(sheet("", 30)));
            case INCONCLUSIVE -> tellWorkers(survey(sheet(">", 1)));
            case FIXED -> fix();
            case ORDERED -> employer.order(id, lab);
            case DRAFTED -> lab.draft(employer.order(id, lab), today(), sheet("", 1));
            case QUESTIONED -> question();
        }
    }

    private void fillRegister() {
        Model.Trade trade = model.trade();
        List<String> transmitters = new ArrayList<>();
        for (Number mhz : trade.frequenciesMHz) {
            Map<String, ?> transmitter =
                    Map.of("name", "Máy phát " + mhz + " MHz", "kind", trade.kind, "frequencyMHz", mhz, "powerW", 120);
            transmitters.add(expect(201, employer.post("/sites/{id}/transmitters", transmitter, id))
                    .getString("id"));
        }
        for (String name : Model.POINTS) {
            employer.point(
                    id,
                    Map.of(
                            "name",
                            name,
                            "minutesPerDay",
                            120,
                            "workers",
                            2,
                            "zone",
                            "FAR",
                            "transmitterIds",
                            transmitters));
        }
    }

    /** The first point's readings get a sign before them, and are so many times the usual. */
    private String sheet(String sign, int times) {
        Model.Trade trade = model.trade();
        StringBuilder rows = new StringBuilder("point,quantity,frequency_mhz,position,value,unit\n");
        for (String point : Model.POINTS) {
            boolean first = point.equals(Model.POINTS.get(0));
            for (Number mhz : trade.frequenciesMHz) {
                for (String height : HEIGHTS) {
                    double value = trade.quiet * random.nextDouble(0.6, 1) * (first ? times : 1);
                    String written = String.format(Locale.ROOT, "%s%.2f", first ? sign : "", value);
                    rows.append(String.join(",", point, trade.quantity, mhz.toString(), height, written, trade.unit))
                            .append('\n');
                }
            }
        }
        return rows.toString();
    }

    private String survey(String sheet) {
        return employer.survey(id, lab, today(), sheet);
    }

    private void tellWorkers(String surveyId) {
        Map<String, ?> telling = Map.of("surveyIds", List.of(surveyId), "toldOn", day(0), "method", "POSTED");
        expect(201, employer.post("/disclosures", telling));
    }

    private void fix() {
        String action = employer.read("/sites/{id}/actions", id).getString("items[0].id");
        note(action, Map.of("kind", "FIX", "description", "Rào lại khu vực và thay đầu nối.", "doneOn", day(0)));
        actionsToFollowUp.add(action);
        Map<String, ?> suits = Map.of(
                "workers",
                List.of("Trần Văn Nam; Thợ cột anten", "Lê Thị Hồng; Kỹ thuật viên"),
                "kind",
                "SUIT",
                "issuedOn",
                day(0),
                "replaceBy",
                day(800));
        expect(201, employer.post("/sites/{id}/equipment", suits, id));
    }

    private void examineWorkers() {
        Map<String, ?> check =
                Map.of("kind", "HEALTH_CHECK", "description", "Không ai cần theo dõi.", "workers", 2, "doneOn", day(0));
        actionsToFollowUp.forEach(action -> note(action, check));
        actionsToFollowUp.clear();
    }

    private void note(String actionId, Map<String, ?> entry) {
        expect(201, employer.post("/actions/{id}/entries", entry, actionId));
    }

    private void question() {
        Map<String, ?> demand = Map.of("kind", "INFORMATION", "text", "Khi nào cơ sở đo lại?", "deadline", day(14));
        expect(201, authority.post("/sites/{id}/reviews", demand, id));
    }

    private static String day(int daysAhead) {
        return today().plusDays(daysAhead).toString();
    }
}
