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
            String head = """
                    <link rel='stylesheet' href='ADDRESS/a.css'/>
                    <style>
                      @import url(ADDRESS/b.css);
                      @font-face { font-family: Far; src: url(ADDRESS/c.ttf) }
                    </style>
                    """;
            String body = """
                    <img src='ADDRESS/d.png'/><img src='ADDRESS/e.pdf'/><img src='ADDRESS/f.svg'/>
                    <p style='font-family: Far, Paper; background: url(ADDRESS/g.png)'>
                      <a href='ADDRESS/h.txt' download='h.txt'>text</a>
                    </p>
                    """;
            assertThat(printed(head.replace("ADDRESS", address), body.replace("ADDRESS", address)))
                    .isEqualTo("text");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    private static String printed(String body) throws IOException {
        return printed("", body);
    }

    private static String printed(String head, String body) throws IOException {
        TemplateInstance page = Engine.builder()
                .addDefaults()
                .build()
                .parse("<html><head>{head}</head><body style='font-family: Paper'>{body}</body></html>")
                .data("head", head, "body", body);
        try (PDDocument document = Loader.loadPDF(Pdfs.print(page))) {
            return new PDFTextStripper().getText(document).strip();
        }
    }
}
