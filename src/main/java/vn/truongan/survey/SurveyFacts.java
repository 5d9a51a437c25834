package vn.truongan.survey;

import java.util.List;
import vn.truongan.instrument.InstrumentView;
import vn.truongan.regulation.Band;
import vn.truongan.site.Register;
import vn.truongan.site.SiteView;

/** Who measured what, and with which instrument. Kept as JSON, and frozen at issue whatever the register becomes. */
public record SurveyFacts(
        String siteName,
        String siteAddress,
        String province,
        String employerName,
        String labName,
        InstrumentView instrument,
        List<Source> transmitters) {

    public record Source(String name, Band band, double powerWatts) {}

    static SurveyFacts of(Register register, String labName, InstrumentView instrument) {
        SiteView site = register.site();
        List<Source> transmitters = register.transmitters().stream()
                .map(transmitter -> new Source(transmitter.name(), transmitter.band(), transmitter.powerWatts()))
                .toList();
        return new SurveyFacts(
                site.name(),
                site.address(),
                site.province().code(),
                site.employerName(),
                labName,
                instrument,
                transmitters);
    }
}
