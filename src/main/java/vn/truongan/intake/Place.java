package vn.truongan.intake;

import org.jspecify.annotations.Nullable;

/** Where something was written: a row of a sheet, or a place in a list. */
public record Place(@Nullable String sheet, @Nullable Integer row) {

    public static final Place NOWHERE = new Place(null, null);

    static Place inList(int index) {
        return new Place(null, index + 1);
    }
}
