package vn.truongan.calculator;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import vn.truongan.text.Language;
import vn.truongan.web.Address;

/** A form that is sent by GET, so that its address shares its answer. */
final class SharedForm {

    /** The field in which a form states its language. */
    private static final String TYPED_IN = "typedIn";

    private SharedForm() {}

    /** "1,500" depends on the language of whoever typed it, which need not be that of whoever opens the link. */
    static Language typedIn(Address address, Language reader) {
        return Language.ofCode(address.parameter(TYPED_IN)).orElse(reader);
    }

    static Response refused(TemplateInstance page) {
        return Response.status(422).entity(page).build();
    }
}
