package vn.truongan.registerfile;

import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.intake.Place;
import vn.truongan.intake.Problems;
import vn.truongan.province.Province;
import vn.truongan.site.RegisterPart;
import vn.truongan.text.Message;

/** What one row says of one site, transmitter or point. A blank cell says nothing, and has no value here. */
record Mention(RegisterPart part, Header header, int row, Map<RegisterColumn, Object> values) {

    /** A cell that says "none". */
    static final String DASH = "-";

    /** A cell whose problem has been noted already. */
    static final Object UNREADABLE = new Object();

    @Nullable
    String name() {
        return (String) values.get(RegisterColumn.nameOf(part));
    }

    @Nullable
    UUID id() {
        return values.get(RegisterColumn.idOf(part)) instanceof UUID id ? id : null;
    }

    @Nullable
    String code() {
        return values.get(RegisterColumn.SITE_CODE) instanceof String code && !code.equals(DASH) ? code : null;
    }

    @Nullable
    Province province() {
        return values.get(RegisterColumn.PROVINCE) instanceof Province province ? province : null;
    }

    boolean isUnreadable(RegisterColumn column) {
        return UNREADABLE.equals(values.get(column));
    }

    boolean isAnonymous() {
        return values.keySet().stream().noneMatch(RegisterColumn::identifies);
    }

    /** A dash stands where the name would. */
    boolean namesNone() {
        return DASH.equals(name()) && id() == null && code() == null;
    }

    /** Whether all that it says of which record is meant, if anything, is what the row above says. */
    boolean mayContinue(Mention above) {
        return values.entrySet().stream()
                .filter(cell -> cell.getKey().helpsToFind())
                .allMatch(cell -> cell.getValue().equals(above.values.get(cell.getKey())));
    }

    /** The same cells, as said of the record that the row above names. */
    Mention continuing(Mention above) {
        Map<RegisterColumn, Object> all = new EnumMap<>(RegisterColumn.class);
        all.putAll(above.values);
        all.keySet().removeIf(column -> !column.helpsToFind());
        all.putAll(values);
        return new Mention(part, header, row, all);
    }

    void refuse(RegisterColumn column, Message cause, Problems problems) {
        problems.add(new Place(header.sheet(), row), header.heading(column), cause);
    }
}
