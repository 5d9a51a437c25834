package vn.truongan.security;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.MediaType;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import vn.truongan.intake.ReadingFiles;

/**
 * What a request asks of the portal, as far as its headers tell.
 *
 * @param line the method and the path, such as "GET /calculator"
 * @param bytes of the body; empty if it is streamed with no length
 */
record Demand(String line, boolean multipart, OptionalLong bytes) {

    static final int MEGABYTE = 1 << 20;

    /** So many bytes count as one more request. A smaller body waits for nobody. */
    private static final int SMALL_BYTES = MEGABYTE / 4;

    /** These parse a file that was kept from an earlier request, and whose size is not known here. */
    private static final Pattern REREADS =
            Pattern.compile("\\w+ /o/[^/]+/uploads/[^/]+|POST /(o|api)/.*/imports/[^/]+(/questions|/apply)?");

    private static final int REREAD_MEGABYTES = 8;

    static Demand of(RoutingContext context) {
        HttpServerRequest request = context.request();
        HttpMethod method = request.method().equals(HttpMethod.HEAD) ? HttpMethod.GET : request.method();
        String type = requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), "");
        return new Demand(
                method + " " + routed(context.normalizedPath()),
                type.startsWith(MediaType.MULTIPART_FORM_DATA),
                length(request));
    }

    boolean rereadsAFile() {
        return REREADS.matcher(line).matches();
    }

    /** How many requests it counts as. */
    long cost() {
        return 1 + bytes.orElse(0) / SMALL_BYTES;
    }

    /** How much of a file it may bring to be parsed. One of unknown length counts as the largest. */
    int megabytes() {
        long size = bytes.orElse(ReadingFiles.MAX_BYTES);
        int sent = size < SMALL_BYTES ? 0 : (int) Math.ceil((double) size / MEGABYTE);
        return rereadsAFile() ? Math.max(sent, REREAD_MEGABYTES) : sent;
    }

    /** A route also answers with matrix parameters or a last slash, which must not be a way around its limit. */
    private static String routed(String path) {
        return path.replaceAll(";[^/]*", "").replaceFirst("(?<=.)/+$", "");
    }

    private static OptionalLong length(HttpServerRequest request) {
        String length = requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "");
        if (length.matches("\\d{1,18}")) {
            return OptionalLong.of(Long.parseLong(length));
        }
        boolean streamed = request.version() == HttpVersion.HTTP_2
                ? request.method().equals(HttpMethod.POST)
                : request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
        return streamed ? OptionalLong.empty() : OptionalLong.of(0);
    }
}
