package vn.truongan.province;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** One of the 34 provinces, with the former ones it absorbed in 2025. */
public record Province(String code, String name, List<String> absorbed) {

    private static final List<Province> ALL = load();
    private static final Map<String, Province> BY_CODE =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Province::code, province -> province));

    /** In alphabetical order. */
    public static List<Province> all() {
        return ALL;
    }

    public static Optional<Province> find(String code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    public static Province of(String code) {
        return find(code).orElseThrow(() -> new IllegalArgumentException("No province " + code));
    }

    /** People still look for their former province, so a list names those too. */
    public String fullName() {
        return absorbed.isEmpty() ? name : name + " (" + String.join(", ", absorbed) + ")";
    }

    private static List<Province> load() {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .get();
        InputStream file = requireNonNull(Province.class.getResourceAsStream("/provinces.csv"));
        try (Reader reader = new InputStreamReader(file, StandardCharsets.UTF_8)) {
            return format.parse(reader).stream()
                    .map(row -> new Province(row.get("code"), row.get("name"), names(row.get("absorbed_in_2025"))))
                    .sorted(Comparator.comparing(Province::name, Collator.getInstance(Locale.forLanguageTag("vi"))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> names(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(";"));
    }
}
