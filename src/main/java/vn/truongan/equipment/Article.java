package vn.truongan.equipment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.text.Message;

/** What one person is given. */
record Article(EquipmentKind kind, @Nullable String model, int quantity) {
    private static final int MAX_QUANTITY = 999;

    static Article read(Fields fields) {
        EquipmentKind kind = fields.constant("kind", List.of(EquipmentKind.values()));
        if (kind == EquipmentKind.OTHER && !fields.has("model")) {
            fields.reject("model", Message.of("equipment_name_other"));
        }
        return new Article(
                kind,
                fields.has("model") ? fields.text("model", 200) : null,
                fields.has("quantity") ? fields.wholeNumber("quantity", 1, MAX_QUANTITY) : 1);
    }
}
