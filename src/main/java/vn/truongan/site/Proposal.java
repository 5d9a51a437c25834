package vn.truongan.site;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vn.truongan.regulation.Names;
import vn.truongan.text.Language;

/** The points that one transmitter could be given: new ones from the annex, and those that its site has. */
public record Proposal(Register register, TransmitterView transmitter) {

    public List<ProposedPlace> places() {
        return ProposedPlace.around(transmitter.kind());
    }

    public List<PointView> reached() {
        return register.points().stream()
                .filter(point -> !point.isRetired() && point.transmitters().contains(transmitter))
                .toList();
    }

    public List<PointView> linkable() {
        return register.points().stream()
                .filter(point -> !point.isRetired() && !point.transmitters().contains(transmitter))
                .toList();
    }

    /** Minutes and workers are left blank: a verdict rests on them, and only the employer knows them. */
    Map<String, Object> startingValues(Language language) {
        Map<String, Object> values = new HashMap<>();
        Set<String> taken = register.pointsByKey().keySet();
        for (int i = 0; i < places().size(); i++) {
            ProposedPlace place = places().get(i);
            String name = place.pointName(transmitter).in(language);
            values.put("name-" + (i + 1), taken.contains(Names.key(name)) ? "" : name);
            values.put("zone-" + (i + 1), requireNonNullElse(place.zoneAround(transmitter.kind()), ""));
        }
        return values;
    }
}
