package vn.truongan.benchmark;

import java.util.ArrayList;
import java.util.List;
import vn.truongan.site.TransmitterKind;

/**
 * An invented site, of which a country has many copies.
 *
 * @param daysSince its last step
 */
record Model(int number, Trade trade, List<Step> steps, int daysSince) {
    /** A quiet reading is well within the limit, and thirty times as much exceeds it. */
    enum Trade {
        MAST("Trạm gốc", TransmitterKind.BASE_STATION, "S", "µW/cm2", 9, 1842),
        SHARED_MAST("Trạm dùng chung", TransmitterKind.BASE_STATION, "S", "µW/cm2", 6, 942, 2140),
        RADIO("Đài phát FM", TransmitterKind.FM_RADIO, "E", "V/m", 11, 99.9),
        WARD("Khoa vật lý trị liệu", TransmitterKind.MICROWAVE_DIATHERMY, "S", "µW/cm2", 7, 2450);

        final String title;
        final TransmitterKind kind;
        final String quantity;
        final String unit;
        final double quiet;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        final List<Number> frequenciesMHz;

        Trade(String title, TransmitterKind kind, String quantity, String unit, double quiet, Number... mhz) {
            this.title = title;
            this.kind = kind;
            this.quantity = quantity;
            this.unit = unit;
            this.quiet = quiet;
            this.frequenciesMHz = List.of(mhz);
        }
    }

    enum Step {
        REGISTERED('R', 20),
        PASSED('P', 355),
        /** Passed, and the workers have not been told. */
        UNTOLD('U', 355),
        EXCEEDED('X', 10),
        FIXED('F', 20),
        INCONCLUSIVE('I', 30),
        ORDERED('O', 0),
        DRAFTED('D', 0),
        QUESTIONED('Q', 0);

        private final char letter;
        private final int daysToNext;

        Step(char letter, int daysToNext) {
            this.letter = letter;
            this.daysToNext = daysToNext;
        }

        private static Step of(int letter) {
            return List.of(values()).stream()
                    .filter(step -> step.letter == letter)
                    .findFirst()
                    .orElseThrow();
        }
    }

    static final List<String> POINTS =
            List.of("Chân cột anten", "Tủ thiết bị", "Bàn trực", "Lối đi bảo dưỡng", "Phòng máy");

    /** Sixteen untroubled sites, due at even intervals through the year, and nine with something to be done. */
    static List<Model> all() {
        List<Model> models = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            add(models, i % 8 == 3 ? "RPPXFPPP" : "RPPPPP", 20 + 22 * i);
        }
        add(models, "RPPPPU", 4);
        add(models, "RPPPP", 400);
        add(models, "RPPPPQ", 3);
        add(models, "RPPPPO", 2);
        add(models, "RPPPPD", 2);
        add(models, "RPPPPX", 3);
        add(models, "RPPPPXF", 12);
        add(models, "RPPPPI", 25);
        add(models, "R", 10);
        return models;
    }

    int daysAfter(int step) {
        return step == steps.size() - 1 ? daysSince : steps.get(step).daysToNext;
    }

    private static void add(List<Model> models, String letters, int daysSince) {
        int number = models.size();
        Trade trade = number % 6 < 3 ? Trade.MAST : Trade.values()[number % 6 - 2];
        models.add(new Model(number, trade, letters.chars().mapToObj(Step::of).toList(), daysSince));
    }
}
