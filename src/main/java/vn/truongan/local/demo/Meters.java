package vn.truongan.local.demo;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import vn.truongan.input.Fields;
import vn.truongan.instrument.Calibrations;
import vn.truongan.instrument.Instruments;
import vn.truongan.instrument.Probes;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Quantity;
import vn.truongan.tenancy.Caller;

/** A demo lab's instruments. Their makes, numbers and issuer are invented. */
final class Meters {

    private static final String ISSUER = "Trung tâm Hiệu chuẩn Sao Khuê (hư cấu)";

    private final Stage stage;
    private final Caller technician;
    private final String labCode;

    Meters(Stage stage, Caller technician, String labCode) {
        this.stage = stage;
        this.technician = technician;
        this.labCode = labCode;
    }

    /** Covers every quantity, frequency and value, so that any file can be tried with it. */
    UUID allPurpose(int boughtDaysAgo) {
        stage.enter(technician, boughtDaysAgo);
        UUID id = add("Máy đo trường dải rộng", labCode + "-2041");
        stage.use(Probes.class)
                .add(
                        id,
                        Fields.of(Map.of(
                                "name",
                                "Bộ đầu đo toàn dải",
                                "quantities",
                                List.of(Quantity.values()),
                                "frequencyMHz",
                                Band.MIN_MHZ,
                                "frequencyToMHz",
                                Band.MAX_MHZ)));
        LocalDate today = stage.daysAgo(0);
        certify(id, "0107", today.minusYears(3), today.plusYears(1));
        return id;
    }

    /** Like a real one: a probe for each field, and a yearly certificate that lapses soon. */
    void handHeld() {
        stage.enter(technician, 700);
        UUID id = add("Sơn Ca FM-60", labCode + "-0877");
        addProbe(id, "Đầu đo điện trường E-6G", List.of(Quantity.E, Quantity.S), new Band(0.1, 6000), 0.2, 650, "V/m");
        addProbe(id, "Đầu đo từ trường H-30M", List.of(Quantity.H), new Band(0.3, 30), 0.012, 16, "A/m");
        certify(id, "0342", stage.daysAgo(702), stage.daysAgo(338));
        stage.enter(technician, 335);
        certify(id, "0815", stage.daysAgo(340), stage.daysAgo(340).plusYears(1));
    }

    private UUID add(String name, String serialNumber) {
        return stage.use(Instruments.class).add(Fields.of(Map.of("name", name, "serialNumber", serialNumber)));
    }

    private void addProbe(
            UUID id, String name, List<Quantity> quantities, Band band, double floor, double top, String unit) {
        stage.use(Probes.class)
                .add(
                        id,
                        Fields.of(Map.of(
                                "name", name,
                                "quantities", quantities,
                                "frequencyMHz", band.fromMHz(),
                                "frequencyToMHz", band.toMHz(),
                                "floor", floor,
                                "floorUnit", unit,
                                "top", top,
                                "topUnit", unit,
                                "uncertaintyDb", 1.5)));
    }

    private void certify(UUID id, String serial, LocalDate from, LocalDate until) {
        String number = "HC-%s%s/%d".formatted(labCode, serial, from.getYear());
        stage.use(Calibrations.class)
                .add(id, Fields.of(Map.of("number", number, "issuer", ISSUER, "from", from, "until", until)));
    }
}
