package vn.truongan.intake.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import vn.truongan.text.Message;

/** An Excel workbook of 2007 or later. */
final class Xlsx implements Grid {

    /** Styles and lists of parts are held as trees, which take many times their size. */
    private static final long MAX_STRUCTURE_BYTES = 12_000_000;

    private static final long MAX_STRINGS_BYTES = 40_000_000;

    private final byte[] bytes;

    Xlsx(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public void scan(RowSink sink) {
        try (BoundedZip zip = BoundedZip.open(bytes)) {
            if (Collections.list(zip.getEntries()).stream()
                    .noneMatch(entry -> entry.getName().matches("/?xl.workbook\\w*\\.xml"))) {
                throw Unreadable.because(Message.of("intake_file_not_workbook"));
            }
            zip.allow(MAX_STRUCTURE_BYTES);
            scan(zip, new XSSFReader(OPCPackage.open(zip)), new WorkbookRows(sink));
        } catch (IOException | OpenXML4JException | SAXException | RuntimeException e) {
            throw Unreadable.damaged(e);
        }
    }

    private static void scan(BoundedZip zip, XSSFReader reader, WorkbookRows rows)
            throws IOException, OpenXML4JException, SAXException {
        Set<String> settings = settings(reader);
        XlsxCells.Numbers numbers = numbers(reader.getStylesTable(), new NumberCells(settings.contains("date1904")));
        XSSFReader.SheetIterator sheets = reader.getSheetIterator();
        zip.allow(MAX_STRINGS_BYTES);
        SharedStrings strings = strings(reader.getSharedStringsData());
        // Merged ranges come after the cells, so each sheet is unpacked twice.
        zip.allow(2 * BoundedZip.MAX_UNPACKED);
        while (sheets.hasNext()) {
            List<CellRangeAddress> merged = mergedDownwards(sheets.next());
            rows.startSheet(sheets.getSheetName(), merged);
            BoundedXml.parse(
                    sheets.getSheetPart().getInputStream(),
                    3,
                    new XlsxCells(strings, rows, numbers, settings.contains("fullCalcOnLoad")));
            rows.endSheet();
        }
    }

    /** Those of the workbook's switches that are on and change what a cell means. */
    private static Set<String> settings(XSSFReader reader) throws IOException, OpenXML4JException, SAXException {
        Set<String> on = new HashSet<>();
        BoundedXml.find(
                reader.getWorkbookData(),
                (element, attributes) -> Stream.of("date1904", "fullCalcOnLoad")
                        .filter(name ->
                                "1".equals(attributes.getValue(name)) || "true".equals(attributes.getValue(name)))
                        .forEach(on::add));
        return on;
    }

    private static XlsxCells.Numbers numbers(@Nullable StylesTable styles, NumberCells cells) {
        record Format(int index, @Nullable String pattern) {}
        List<Format> formats = new ArrayList<>();
        for (int i = 0; styles != null && i < styles.getNumCellStyles(); i++) {
            XSSFCellStyle style = styles.getStyleAt(i);
            formats.add(new Format(style.getDataFormat(), style.getDataFormatString()));
        }
        return (value, style) -> style < formats.size()
                ? cells.of(value, formats.get(style).index(), formats.get(style).pattern())
                : cells.of(value, 0, null);
    }

    private static SharedStrings strings(@Nullable InputStream xml) throws IOException, SAXException {
        ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(InputStream.nullInputStream(), false) {
            /** The table would reserve room for whatever count the file declares. */
            @Override
            public void startElement(String uri, String name, String qualifiedName, Attributes attributes)
                    throws SAXException {
                super.startElement(uri, name, qualifiedName, new AttributesImpl());
            }
        };
        if (xml != null) {
            BoundedXml.parse(xml, 2, strings);
        }
        return strings;
    }

    private static List<CellRangeAddress> mergedDownwards(InputStream sheet) throws IOException, SAXException {
        List<CellRangeAddress> ranges = new ArrayList<>();
        BoundedXml.find(sheet, (element, attributes) -> {
            if (element.equals("mergeCell")) {
                GridLimits.addMerged(ranges, CellRangeAddress.valueOf(attributes.getValue("ref")));
            }
        });
        return ranges;
    }
}
