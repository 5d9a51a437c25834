package vn.truongan.report;

import static vn.truongan.testing.Api.expect;

import java.util.Map;
import vn.truongan.testing.Api;

public final class Revisions {

    private Revisions() {}

    /** Issues a survey in the place of another, and gives its id. */
    public static String revise(Api lab, String surveyId, String reason, String csv) {
        expect(200, lab.post("/surveys/{id}/revision", Map.of("reason", reason), surveyId));
        String order = lab.read("/surveys/{id}", surveyId).getString("orderId");
        return expect(200, lab.issue(lab.draft(order, Api.today(), csv))).getString("id");
    }
}
