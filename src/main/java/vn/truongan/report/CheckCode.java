package vn.truongan.report;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vn.truongan.storage.Hashes;

/** The secret on a report: 80 random bits in Crockford's base 32, which has no two characters that look alike. */
record CheckCode(String characters) {

    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final int LENGTH = 16;
    private static final Pattern WELL_FORMED = Pattern.compile("[" + ALPHABET + "]{" + LENGTH + "}");
    private static final Pattern SEPARATORS = Pattern.compile("[\\p{IsWhite_Space}\\p{Pd}]");
    private static final SecureRandom RANDOM = new SecureRandom();

    static CheckCode random() {
        return new CheckCode(RANDOM.ints(LENGTH, 0, ALPHABET.length())
                .mapToObj(index -> ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining()));
    }

    /** In any case and grouping, with O for 0 and I or L for 1, or at the end of the whole address. */
    static Optional<CheckCode> parse(String typed) {
        String characters = SEPARATORS
                .matcher(typed.substring(typed.lastIndexOf('/') + 1))
                .replaceAll("")
                .toUpperCase(Locale.ROOT)
                .replace('O', '0')
                .replace('I', '1')
                .replace('L', '1');
        return Optional.of(characters).filter(WELL_FORMED.asMatchPredicate()).map(CheckCode::new);
    }

    String hash() {
        return Hashes.of(characters);
    }

    /** In groups of four. */
    @Override
    public String toString() {
        return characters.replaceAll("(.{4})(?!$)", "$1-");
    }
}
