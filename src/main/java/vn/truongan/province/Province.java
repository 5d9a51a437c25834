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
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import vn.truongan.storage.SearchText;

/** One of the 34 provinces, with the former ones it absorbed in 2025. */
public record Province(String code, String name, List<String> absorbed) {

    private static final Pattern TITLE =
            Pattern.compile("^(?:tinh|thanh pho|thu do|t\\.? ?p(?:ho)?|t(?=\\.))|(?:city|province|\\((?:cu|moi)\\))$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d?]");

    private static final List<CSVRecord> ROWS = load();
    private static final List<Province> ALL = ROWS.stream()
            .map(row -> new Province(row.get("code"), row.get("name"), names(row.get("absorbed_in_2025"))))
            .sorted(Comparator.comparing(Province::name, Collator.getInstance(Locale.forLanguageTag("vi"))))
            .toList();
    private static final Map<String, Province> BY_CODE =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Province::code, province -> province));

    private static final Map<String, Province> BY_SPELLING = bySpelling();

    /** In alphabetical order. */
    public static List<Province> all() {
        return ALL;
    }

    public static Optional<Province> find(String code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    /** By its code, its name, a former province's or a usual short form, with or without accents and "Tỉnh" or "TP.". */
    public static Optional<Province> named(String written) {
        return Optional.ofNullable(BY_SPELLING.get(spelling(written)));
    }

    public static Province of(String code) {
        return find(code).orElseThrow(() -> new IllegalArgumentException("No province " + code));
    }

    /** People still look for their former province, so a list names those too. */
    public String fullName() {
        return absorbed.isEmpty() ? name : name + " (" + String.join(", ", absorbed) + ")";
    }

    private static String spelling(String written) {
        return PUNCTUATION
                .matcher(TITLE.matcher(SearchText.of(written)).replaceAll(""))
                .replaceAll("");
    }

    private static Map<String, Province> bySpelling() {
        Map<String, Province> provinces = new HashMap<>();
        for (CSVRecord row : ROWS) {
            Province province = of(row.get("code"));
            // A spreadsheet drops the zero of "01".
            List<String> own =
                    List.of(province.code, province.code.replaceFirst("^0", ""), province.name, province.fullName());
            Stream.of(own, province.absorbed, names(row.get("also_written")))
                    .flatMap(List::stream)
                    .forEach(name -> provinces.put(spelling(name), province));
        }
        return Map.copyOf(provinces);
    }

    private static List<CSVRecord> load() {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .get();
        InputStream file = requireNonNull(Province.class.getResourceAsStream("/provinces.csv"));
        try (Reader reader = new InputStreamReader(file, StandardCharsets.UTF_8)) {
            return format.parse(reader).getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> names(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(";"));
    }
}
