package vn.truongan.survey;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.regulation.Band;
import vn.truongan.site.Register;
import vn.truongan.site.SiteView;

/**
 * Who measured what, and with which instrument. Kept as JSON, and frozen at issue whatever the register becomes.
 *
 * @param labsInstrument null for a lab that is not on the portal
 * @param reportNumber of such a lab's own report, as the employer gave it; otherwise null
 */
public record SurveyFacts(
        String siteName,
        String siteAddress,
        String province,
        String employerName,
        String labName,
        @Nullable InstrumentView labsInstrument,
        @Nullable String reportNumber,
        List<Source> transmitters) {

    public record Source(String name, Band band, double powerWatts) {}

    static SurveyFacts of(Register register, Visit visit) {
        SiteView site = register.site();
        List<Source> transmitters = register.transmitters().stream()
                .map(transmitter -> new Source(transmitter.name(), transmitter.band(), transmitter.powerWatts()))
                .toList();
        return new SurveyFacts(
                site.name(),
                site.address(),
                site.province().code(),
                site.employerName(),
                visit.labName(),
                visit.instrument(),
                visit.reportNumber(),
                transmitters);
    }

    /** For the papers of a lab on the portal, whose surveys always have one. */
    public InstrumentView instrument() {
        return requireNonNull(labsInstrument, "An employer's entry has no instrument");
    }
}
