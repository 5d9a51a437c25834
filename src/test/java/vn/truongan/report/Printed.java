package vn.truongan.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import io.restassured.response.Response;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import vn.truongan.testing.Api;

/** A PDF as its reader sees it: the text of each page, on one line. */
public record Printed(List<String> pages) {

    public static Printed of(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
        assertThat(response.contentType()).startsWith("application/pdf");
        return of(response.asByteArray());
    }

    public static Printed of(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper stripper = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
            return new Printed(pages);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text of every cell of a workbook. */
    public static String cells(Response response) throws IOException {
        assertThat(response.statusCode()).isEqualTo(200);
        try (XSSFExcelExtractor extractor = new XSSFExcelExtractor(new XSSFWorkbook(response.asInputStream()))) {
            return extractor.getText();
        }
    }

    static Printed report(Api reader, String surveyId) {
        return of(reader.get("/surveys/{id}/report.pdf", surveyId));
    }

    /** What a camera finds on the last page. */
    static String scan(byte[] pdf) throws IOException, ReaderException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(document.getNumberOfPages() - 1, 200);
            int width = page.getWidth();
            int[] pixels = page.getRGB(0, 0, width, page.getHeight(), null, 0, width);
            RGBLuminanceSource light = new RGBLuminanceSource(width, page.getHeight(), pixels);
            return new QRCodeReader()
                    .decode(new BinaryBitmap(new HybridBinarizer(light)), Map.of(DecodeHintType.TRY_HARDER, true))
                    .getText();
        }
    }

    public String text() {
        return String.join(" ", pages);
    }

    public String lastPage() {
        return pages.get(pages.size() - 1);
    }

    String number() {
        return find("Số: (\\S+)");
    }

    public String checkLink() {
        return find("(http\\S+/check/[-\\w]{19})");
    }

    String code() {
        return find("/check/([-\\w]{19})");
    }

    private String find(String pattern) {
        return Pattern.compile(pattern)
                .matcher(text())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
