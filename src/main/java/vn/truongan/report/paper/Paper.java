package vn.truongan.report.paper;

import jakarta.ws.rs.core.Response;
import vn.truongan.web.Downloads;

/** A file to hand out. */
public final class Paper {

    public static final String PDF = "application/pdf";
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final String fileName;
    private final String mediaType;
    private final byte[] content;

    private Paper(String fileName, String mediaType, byte[] content) {
        this.fileName = fileName;
        this.mediaType = mediaType;
        this.content = content;
    }

    public static Paper pdf(String name, byte[] content) {
        return new Paper(name + ".pdf", PDF, content);
    }

    public static Paper xlsx(String name, byte[] content) {
        return new Paper(name + ".xlsx", XLSX, content);
    }

    public byte[] content() {
        return content;
    }

    public Response download() {
        return Downloads.of(content, mediaType, fileName);
    }
}
