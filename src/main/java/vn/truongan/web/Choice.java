package vn.truongan.web;

import java.util.List;
import vn.truongan.province.Province;

/**
 * An option of a select, a radio group or a group of checkboxes.
 *
 * @param label text, a message or an enum
 */
public record Choice(String value, Object label) {

    public static Choice of(Object id, Object label) {
        return new Choice(id.toString(), label);
    }

    public static List<Choice> of(List<? extends Enum<?>> constants) {
        return constants.stream()
                .map(constant -> new Choice(constant.name(), constant))
                .toList();
    }

    public static List<Choice> provinces() {
        return Province.all().stream()
                .map(province -> new Choice(province.code(), province.fullName()))
                .toList();
    }
}
