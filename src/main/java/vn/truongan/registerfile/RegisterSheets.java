package vn.truongan.registerfile;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vn.truongan.report.paper.Spreadsheet;
import vn.truongan.report.paper.Worksheet;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.RegisterPart;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterKind;
import vn.truongan.site.TransmitterView;
import vn.truongan.text.Message;

/** The three sheets of an export or a template. Their ids let a row be renamed, and tell namesakes apart. */
final class RegisterSheets {

    /** A longer cell would be cut short when it is read back. Left blank, it changes nothing. */
    private static final int MAX_LIST_LENGTH = 2000;

    private static final int STATE_WIDTH = 20;
    private static final int TEMPLATE_ROWS = 15;
    private static final List<RegisterColumn> SITE_REFERENCE =
            List.of(RegisterColumn.SITE_CODE, RegisterColumn.SITE_NAME, RegisterColumn.PROVINCE);

    private record Sheet(List<RegisterColumn> columns, Worksheet rows) {

        void add(Map<RegisterColumn, Object> values, @Nullable LocalDate retiredOn) {
            rows.row(Stream.concat(columns.stream().map(values::get), Stream.ofNullable(retiredOn))
                    .toArray());
        }
    }

    private final Sheet sites;
    private final Sheet transmitters;
    private final Sheet points;

    RegisterSheets(Spreadsheet file) {
        this.sites = sheet(file, RegisterPart.SITE);
        this.transmitters = sheet(file, RegisterPart.TRANSMITTER);
        this.points = sheet(file, RegisterPart.POINT);
    }

    /** Only the columns that a first import needs, under some lines of help. */
    static byte[] template() {
        return Spreadsheet.write(file -> {
            for (RegisterPart part : RegisterPart.values()) {
                Worksheet rows = file.sheet(Message.label(part));
                rows.introduce(Message.label(part), help(part));
                rows.headings(columns(part).stream()
                        .filter(column -> column != RegisterColumn.idOf(column.part())
                                && column != RegisterColumn.retirementOf(part))
                        .map(RegisterSheets::heading)
                        .toList());
                rows.blankRows(TEMPLATE_ROWS);
            }
        });
    }

    void add(Register register) {
        SiteView site = register.site();
        Map<RegisterColumn, Object> ofSite = RecordValues.of(site);
        ofSite.put(RegisterColumn.PROVINCE, site.province().name());
        ofSite.put(RegisterColumn.SITE_ID, site.siteId());
        sites.add(ofSite, site.retiredOn());
        for (TransmitterView transmitter : register.transmitters()) {
            Map<RegisterColumn, Object> values = RecordValues.of(transmitter);
            values.putAll(ofSite);
            values.put(RegisterColumn.FREQUENCY, transmitter.band().fromMHz());
            if (!transmitter.band().singleFrequency()) {
                values.put(RegisterColumn.FREQUENCY_TO, transmitter.band().toMHz());
            }
            values.put(RegisterColumn.TRANSMITTER_ID, transmitter.id());
            transmitters.add(values, transmitter.retiredOn());
        }
        Map<UUID, String> references = references(register.transmitters());
        for (PointView point : register.points()) {
            Map<RegisterColumn, Object> values = RecordValues.of(point);
            values.putAll(ofSite);
            String reaching = point.transmitters().stream()
                    .map(transmitter -> references.get(transmitter.id()))
                    .collect(Collectors.joining("; "));
            values.put(RegisterColumn.REACHED_BY, reaching.length() > MAX_LIST_LENGTH ? "" : reaching);
            values.put(RegisterColumn.POINT_ID, point.id());
            points.add(values, point.retiredOn());
        }
    }

    /** Each transmitter's name; or its id, where a list of names could be misread. */
    private static Map<UUID, String> references(List<TransmitterView> transmitters) {
        Map<UUID, String> references = new HashMap<>();
        transmitters.stream()
                .collect(Collectors.groupingBy(view -> RecordValues.key(view.name())))
                .forEach((key, namesakes) -> {
                    boolean clear = namesakes.size() == 1
                            && !key.contains(";")
                            && key.chars().anyMatch(Character::isLetterOrDigit);
                    namesakes.forEach(view -> references.put(
                            view.id(), clear ? view.name() : view.id().toString()));
                });
        return references;
    }

    private static Sheet sheet(Spreadsheet file, RegisterPart part) {
        Worksheet rows = file.sheet(Message.label(part));
        rows.headings(Stream.concat(
                        columns(part).stream().map(RegisterSheets::heading),
                        Stream.of(Worksheet.Heading.of(Message.of("import_retired_on"), STATE_WIDTH)))
                .toList());
        return new Sheet(columns(part), rows);
    }

    private static List<RegisterColumn> columns(RegisterPart part) {
        return Stream.of(SITE_REFERENCE, RegisterColumn.of(part), List.of(RegisterColumn.SITE_ID))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private static List<Message> help(RegisterPart part) {
        List<TransmitterKind> kinds = TransmitterKind.ALL;
        return switch (part) {
            case SITE -> List.of(Message.of("import_help_sites"));
            case TRANSMITTER ->
                List.of(
                        Message.of("import_help_transmitters"),
                        Message.of("import_help_kinds", kinds.subList(0, kinds.size() / 2)),
                        Message.of("verbatim", kinds.subList(kinds.size() / 2, kinds.size())));
            case POINT -> List.of(Message.of("import_help_points"));
        };
    }

    private static Worksheet.Heading heading(RegisterColumn column) {
        int width = switch (column) {
            case SITE_ID, TRANSMITTER_ID, POINT_ID, ADDRESS, REACHED_BY -> 42;
            case SITE_NAME, TRANSMITTER_NAME, POINT_NAME, KIND -> 32;
            case SITE_CODE, PROVINCE, JOB, IN_SERVICE, SITE_RETIREMENT, TRANSMITTER_RETIREMENT, POINT_RETIREMENT -> 18;
            case MONTHS, FREQUENCY, FREQUENCY_TO, POWER, MINUTES, WORKERS, ZONE -> 14;
        };
        return Worksheet.Heading.of(Message.label(column), width);
    }
}
