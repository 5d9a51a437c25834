package vn.truongan.intake.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.poifs.storage.BATBlock;
import org.apache.poi.poifs.storage.HeaderBlock;
import org.apache.poi.ss.util.CellRangeAddress;
import vn.truongan.text.Message;

/** An Excel workbook of 97 to 2003. */
final class Xls implements Grid {

    /** The allocation table grows in steps, so it may describe a little more than the file holds. */
    private static final int SLACK_BYTES = 8_000_000;

    private final byte[] bytes;

    Xls(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public void scan(RowSink sink) {
        try (POIFSFileSystem file = open()) {
            if (file.getRoot().hasEntryCaseInsensitive("WordDocument")) {
                throw Unreadable.because(Message.of("intake_file_not_workbook"));
            }
            // Merged ranges come after the cells, so the records are read twice.
            Map<Integer, List<CellRangeAddress>> merged = new HashMap<>();
            AtomicBoolean calculated = new AtomicBoolean();
            forEachRecord(file.getRoot(), (part, record) -> {
                if (record instanceof FormulaRecord formula && formula.getValue() != 0) {
                    calculated.set(true);
                }
                if (record instanceof MergeCellsRecord ranges) {
                    List<CellRangeAddress> ofSheet = merged.computeIfAbsent(part, absent -> new ArrayList<>());
                    IntStream.range(0, ranges.getNumAreas())
                            .forEach(i -> GridLimits.addMerged(ofSheet, ranges.getAreaAt(i)));
                }
            });
            forEachRecord(file.getRoot(), new XlsCells(new WorkbookRows(sink), merged, calculated.get())::accept);
        } catch (IOException | RuntimeException e) {
            throw Unreadable.damaged(e);
        }
    }

    /** The library reserves as much memory as the header declares. */
    private POIFSFileSystem open() throws IOException {
        if (BATBlock.calculateMaximumSize(new HeaderBlock(new ByteArrayInputStream(bytes)))
                > bytes.length + SLACK_BYTES) {
            throw new IOException("The header declares more than the file holds");
        }
        return new POIFSFileSystem(new ByteArrayInputStream(bytes));
    }

    /** Part 0 describes the workbook, and each later one is a sheet. Charts nested in a sheet are left out. */
    private static void forEachRecord(DirectoryNode root, BiConsumer<Integer, Record> action) throws IOException {
        try (InputStream stream = root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(stream, false);
            int part = -1;
            int depth = 0;
            for (Record record = records.nextRecord(); record != null; record = records.nextRecord()) {
                if (record instanceof BOFRecord && depth++ == 0) {
                    part++;
                }
                if (depth == 1) {
                    action.accept(part, record);
                }
                if (record instanceof EOFRecord) {
                    depth--;
                }
            }
            if (depth != 0) {
                throw new IOException("A sheet has no end");
            }
        }
    }
}
