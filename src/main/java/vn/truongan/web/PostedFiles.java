package vn.truongan.web;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import vn.truongan.input.Upload;

/** The files of the posted form's {@code file} field. */
public final class PostedFiles {
    private PostedFiles() {}

    /** A browser sends an empty, nameless file for a control that was left alone. */
    public static List<Upload> all() {
        FormData form = CurrentRequestManager.get().getFormData();
        if (form == null || !form.contains("file")) {
            return List.of();
        }
        return form.get("file").stream()
                .filter(value -> value.isFileItem()
                        && !requireNonNullElse(value.getFileName(), "").isEmpty())
                .map(PostedFiles::read)
                .toList();
    }

    private static Upload read(FormValue file) {
        try (InputStream content = file.getFileItem().getInputStream()) {
            return new Upload(file.getFileName(), content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
