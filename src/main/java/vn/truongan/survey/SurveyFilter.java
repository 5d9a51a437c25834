package vn.truongan.survey;

import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Verdict;
import vn.truongan.storage.Condition;
import vn.truongan.web.ListRequest;

/** What a list of surveys is narrowed to. Null narrows nothing. */
public record SurveyFilter(
        String words,
        @Nullable SurveyState state,
        @Nullable Verdict verdict,
        @Nullable EnteredBy enteredBy) {
    static SurveyFilter of(ListRequest list) {
        return new SurveyFilter(
                list.search(),
                list.filter("state", SurveyState.class),
                list.filter("verdict", Verdict.class),
                list.filter("enteredBy", EnteredBy.class));
    }

    Condition condition() {
        Condition wanted = Condition.search("v.search", words)
                .and(Condition.is("v.state", state))
                .and("v.verdict = :verdict", "verdict", verdict);
        return enteredBy == null
                ? wanted
                : wanted.and(Condition.of(
                        enteredBy == EnteredBy.LAB ? "v.labId <> v.employerId" : "v.labId = v.employerId"));
    }
}
