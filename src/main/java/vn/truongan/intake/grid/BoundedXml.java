package vn.truongan.intake.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiConsumer;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.util.XMLHelper;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Streams XML, and stops before the parser gathers an endless row or text in memory. */
final class BoundedXml extends XMLFilterImpl {

    private static final int MAX_RECORD_BYTES = 4_000_000;

    private final int recordDepth;
    private int depth;
    private int bytesOfRecord;

    private BoundedXml(int recordDepth) {
        this.recordDepth = recordDepth;
    }

    /**
     * Parses a part and closes it.
     *
     * @param recordDepth how deep the elements lie that repeat, the root being 1
     */
    static void parse(InputStream xml, int recordDepth, ContentHandler handler) throws IOException, SAXException {
        BoundedXml filter = new BoundedXml(recordDepth);
        try (InputStream counted = filter.counting(xml)) {
            filter.setParent(XMLHelper.newXMLReader());
            filter.setContentHandler(handler);
            filter.parse(new InputSource(counted));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives the name and the attributes of each element. */
    static void find(InputStream xml, BiConsumer<String, Attributes> action) throws IOException, SAXException {
        parse(xml, 3, new DefaultHandler() {
            @Override
            public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
                action.accept(name, attributes);
            }
        });
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        depth++;
        super.startElement(uri, name, qualifiedName, attributes);
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) throws SAXException {
        if (depth-- <= recordDepth) {
            bytesOfRecord = 0;
        }
        super.endElement(uri, name, qualifiedName);
    }

    private InputStream counting(InputStream xml) {
        return new ProxyInputStream(xml) {
            @Override
            protected void afterRead(int count) {
                bytesOfRecord += Math.max(count, 0);
                if (bytesOfRecord > MAX_RECORD_BYTES) {
                    throw GridLimits.rowTooLong();
                }
            }
        };
    }
}
