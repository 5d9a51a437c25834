package vn.truongan.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The languages the portal speaks. */
public enum Language {
    VIETNAMESE("vi", ','),
    ENGLISH("en", '.');

    private final String code;
    private final char decimalMark;

    Language(String code, char decimalMark) {
        this.code = code;
        this.decimalMark = decimalMark;
    }

    public static Optional<Language> ofCode(String code) {
        return Arrays.stream(values())
                .filter(language -> language.code.equalsIgnoreCase(code))
                .findFirst();
    }

    public String code() {
        return code;
    }

    public char decimalMark() {
        return decimalMark;
    }

    public Locale locale() {
        return Locale.forLanguageTag(code);
    }
}
