package vn.truongan.report.paper;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.layout.TextUtil;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.TemplateInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.BreakIterator;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;

/** Prints a template, which must give well-formed XHTML. The renderer reads no file and no address. */
public final class Pdfs {

    public static final String TEMPLATES = "report/paper";

    private static final String FONT_FILES = "/net/sf/jasperreports/fonts/dejavu/";
    private static final String MISSING_CHARACTER = "□";

    static {
        // It would write several lines to the console for each document.
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSystemFonts());
    }

    private Pdfs() {}

    public static byte[] print(TemplateInstance template) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try {
            new PdfRendererBuilder()
                    .useFont(() -> font("DejaVuSerifCondensed.ttf"), "Paper", 400, FontStyle.NORMAL, true)
                    .useFont(() -> font("DejaVuSerifCondensed-Bold.ttf"), "Paper", 700, FontStyle.NORMAL, true)
                    // The renderer's own would break a line within "V/m".
                    .useUnicodeLineBreaker(
                            new TextUtil.DefaultCharacterBreaker(BreakIterator.getLineInstance(Locale.ROOT)))
                    .useReplacementText(MISSING_CHARACTER)
                    .useExternalResourceAccessControl(
                            (address, type) -> address.startsWith(QrCodes.PREFIX),
                            ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                    .withProducer("Trường An")
                    .withHtmlContent(template.render(), null)
                    .toStream(pdf)
                    .run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pdf.toByteArray();
    }

    public static int pagesOf(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return document.getNumberOfPages();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Several documents as one, to print in one go. */
    public static byte[] join(List<byte[]> pdfs) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        PDFMergerUtility merger = new PDFMergerUtility();
        pdfs.forEach(pdf -> merger.addSource(new RandomAccessReadBuffer(pdf)));
        merger.setDestinationStream(joined);
        try {
            merger.mergeDocuments(IOUtils.createMemoryOnlyStreamCache());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return joined.toByteArray();
    }

    private static InputStream font(String name) {
        return requireNonNull(Pdfs.class.getResourceAsStream(FONT_FILES + name), name);
    }
}
