package vn.truongan.instrument;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import vn.truongan.input.Edits;
import vn.truongan.input.Fields;

@Entity
class Instrument {

    @Id
    private UUID id;

    @Column(updatable = false)
    private UUID labId;

    private String name;
    private String serialNumber;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Probe> probes;

    @JdbcTypeCode(SqlTypes.JSON)
    private List<Calibration> calibrations;

    private boolean retired;

    @Column(updatable = false)
    private long recorded;

    @Version
    private int version;

    Instrument() {}

    Instrument(UUID id, UUID labId, Nameplate nameplate, long recorded) {
        this.id = id;
        this.labId = labId;
        this.probes = List.of();
        this.calibrations = List.of();
        this.recorded = recorded;
        describe(nameplate);
    }

    final void describe(Nameplate nameplate) {
        name = nameplate.name();
        serialNumber = nameplate.serialNumber();
    }

    void setRetired(boolean retired) {
        this.retired = retired;
    }

    void put(Probe probe) {
        probes = with(probes, probe, Probe::id);
    }

    void remove(Probe probe) {
        probes = without(probes, probe);
    }

    void put(Calibration calibration) {
        calibrations = with(calibrations, calibration, Calibration::id);
    }

    void remove(Calibration calibration) {
        calibrations = without(calibrations, calibration);
    }

    <T> boolean isChangedBy(Fields fields, T current, T edited) {
        return Edits.changes(fields, version, current, edited);
    }

    InstrumentView view() {
        return new InstrumentView(id, name, serialNumber, probes, calibrations, retired, version);
    }

    /** In the place of the part with the same id, or else at the end. */
    private static <T> List<T> with(List<T> parts, T part, Function<T, UUID> idOf) {
        Map<UUID, T> byId = new LinkedHashMap<>();
        Stream.concat(parts.stream(), Stream.of(part)).forEach(each -> byId.put(idOf.apply(each), each));
        return List.copyOf(byId.values());
    }

    private static <T> List<T> without(List<T> parts, T part) {
        return parts.stream().filter(each -> !each.equals(part)).toList();
    }
}
