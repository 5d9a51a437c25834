package vn.truongan.disclosure;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import vn.truongan.audit.AtSite;
import vn.truongan.province.Province;
import vn.truongan.regulation.Verdict;
import vn.truongan.text.Formats;

/**
 * A survey that stands, and so has to be made known.
 *
 * @param declared whether the employer entered its results
 */
public record SurveyToTell(
        UUID surveyId,
        UUID employerId,
        UUID siteId,
        String siteName,
        String province,
        LocalDate measuredOn,
        Instant issuedAt,
        Verdict verdict,
        boolean declared,
        boolean revision)
        implements AtSite {

    public String provinceName() {
        return Province.of(province).name();
    }

    /** A first result may have come on paper before it reached the portal. A revision cannot have. */
    LocalDate knownFrom() {
        return revision ? LocalDate.ofInstant(issuedAt, Formats.VIETNAM) : measuredOn;
    }
}
