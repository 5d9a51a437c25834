package vn.truongan.report.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.quarkus.qute.Engine;
import io.quarkus.qute.TemplateInstance;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PdfsTest {

    @Test
    void theFontCoversVietnameseAndTheUnits() throws IOException {
        String letters = "aăâeêioôơuưy"
                .chars()
                .mapToObj(Character::toString)
                .flatMap(vowel -> Stream.of("", "\u0300", "\u0301", "\u0303", "\u0309", "\u0323")
                        .map(tone -> vowel + tone))
                .collect(Collectors.joining(" ", "đ ", ""));
        String text = PaperText.of(letters + " " + letters.toUpperCase(Locale.ROOT) + " µ ² ≤ ≥ ± – … “ ”");

        assertThat(printed("<p>" + text + "</p><b>" + text + "</b>")).isEqualToIgnoringWhitespace(text + text);
    }

    @Test
    void noCharacterStopsPrinting() throws IOException {
        String everything = IntStream.concat(IntStream.rangeClosed(0, 0xFFFF), IntStream.of(0x1F600, 0x1D400, 0x10FFFF))
                .filter(character -> character != '<' && character != '&')
                .mapToObj(character -> Character.toString(character) + " ")
                .collect(Collectors.joining());

        assertThat(printed("<p>" + PaperText.of(everything) + " end</p>"))
                .contains("□")
                .endsWith("end");
    }

    @Test
    void theRendererFetchesNothing() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
        });
        server.start();
        try {
            String address = "http://localhost:" + server.getAddress().getPort();
            assertThat(printed("<img src='" + address + "/a.png'/><p style='background: url(" + address
                            + "/b.png)'>text</p>"))
                    .isEqualTo("text");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    private static String printed(String body) throws IOException {
        TemplateInstance page = Engine.builder()
                .addDefaults()
                .build()
                .parse("<html><body style='font-family: Paper'>{body}</body></html>")
                .data("body", body);
        try (PDDocument document = Loader.loadPDF(Pdfs.print(page))) {
            return new PDFTextStripper().getText(document).strip();
        }
    }
}
