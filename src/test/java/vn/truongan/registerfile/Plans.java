package vn.truongan.registerfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vn.truongan.province.Province;
import vn.truongan.regulation.Band;
import vn.truongan.regulation.Zone;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.site.SiteView;
import vn.truongan.site.TransmitterKind;
import vn.truongan.site.TransmitterView;
import vn.truongan.text.Language;
import vn.truongan.text.Refusal;

/** Plans files against registers held in memory. */
final class Plans {

    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    private Plans() {}

    static List<PlannedChange> of(byte[] bytes, Map<Ambiguity, String> answers, Register... registers) {
        RegisterFile file = RegisterFile.read(bytes, new ImportAnswers(answers));
        Map<UUID, Register> byId = Stream.of(registers)
                .collect(Collectors.toMap(register -> register.site().siteId(), register -> register));
        List<PlannedChange> changes = new ArrayList<>();
        SiteMatching.match(file.rows(), Stream.of(registers).map(Register::site).toList(), file.problems())
                .forEach((site, rows) ->
                        changes.addAll(new SitePlanner(site, byId.get(site.id()), TODAY, file.problems())
                                .plan(rows)
                                .changes()));
        file.problems().refuseIfAny();
        return changes;
    }

    /** Each record that is not left alone, on one line. */
    static List<String> lines(List<PlannedChange> changes) {
        return changes.stream()
                .filter(change -> change.outcome() != ImportOutcome.UNCHANGED)
                .map(change -> change.outcome() + " " + change.name() + ": "
                        + change.differences().stream()
                                .map(value ->
                                        value.before() == null ? value.after() : value.before() + ">" + value.after())
                                .collect(Collectors.joining("|"))
                        + (change.cautions().isEmpty() ? "" : " " + change.cautions()))
                .toList();
    }

    static List<String> lines(String csv, Register... registers) {
        return lines(of(csv.getBytes(StandardCharsets.UTF_8), Map.of(), registers));
    }

    /** Each as its row, its column and its message's key. */
    static List<String> problems(String csv, Register... registers) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> lines(csv, registers));
        assertThat(refusal).as("A refusal").isNotNull();
        refusal.problems()
                .forEach(problem ->
                        assertThat(problem.message().in(Language.VIETNAMESE)).doesNotContain("{"));
        return refusal.problems().stream()
                .map(problem -> problem.row() + " " + problem.field() + " "
                        + problem.message().key())
                .toList();
    }

    /** In Hưng Yên. Its first transmitter reaches its one point, "Bàn trực". */
    static Register site(String code, String name, String... transmitterNames) {
        List<TransmitterView> transmitters = Stream.of(transmitterNames)
                .map(each -> new TransmitterView(
                        UUID.randomUUID(),
                        each,
                        TransmitterKind.BASE_STATION,
                        new Band(1805, 1880),
                        0.1 + 0.2,
                        LocalDate.of(1965, 3, 4),
                        TODAY,
                        0,
                        null,
                        0))
                .toList();
        PointView point = new PointView(
                UUID.randomUUID(),
                "Bàn trực",
                60,
                2,
                Zone.FAR,
                "Trực máy",
                transmitters.stream().limit(1).toList(),
                TODAY,
                null,
                0);
        return new Register(
                new SiteView(
                        UUID.randomUUID(),
                        UUID.randomUUID(),
                        "Công ty",
                        code,
                        name,
                        Province.of("33"),
                        "Phố Hiến",
                        6,
                        TODAY,
                        null,
                        0),
                transmitters,
                List.of(point));
    }
}
