package vn.truongan.organisation;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vn.truongan.input.Fields;
import vn.truongan.text.Message;

/** The details that an organisation keeps up to date itself. */
record Contact(
        String address, @Nullable String phone, @Nullable String representative) {

    /** Digits with the usual marks between them. Loose, since it is only ever printed. */
    private static final Pattern PHONE = Pattern.compile("[+(]{0,2}(\\d[ .()/-]{0,3}){6,24}");

    static Contact read(Fields fields) {
        return new Contact(
                fields.text("address", 300),
                fields.has("phone") ? phone(fields) : null,
                fields.has("representative") ? fields.text("representative", 200) : null);
    }

    /** Whoever checks a new organisation needs a number to call. */
    static Contact readWithPhone(Fields fields) {
        if (!fields.has("phone")) {
            fields.reject("phone", Message.of("field_required"));
        }
        return read(fields);
    }

    private static String phone(Fields fields) {
        String phone = fields.text("phone", 40);
        if (!PHONE.matcher(phone).matches()) {
            fields.reject("phone", Message.of("organisation_bad_phone"));
        }
        return phone;
    }
}
