package vn.truongan.intake.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import vn.truongan.text.Message;

/** An archive in memory that unpacks no more than is allowed. No entry yields more than the size it declares. */
final class BoundedZip extends ZipFileZipEntrySource {

    static final long MAX_UNPACKED = 400_000_000;

    private static final int MAX_ENTRIES = 5_000;

    private long allowance;
    private long spent;

    private BoundedZip(ZipFile zip) {
        super(zip);
    }

    static BoundedZip open(byte[] bytes) throws IOException {
        // The library lists every entry before it can be asked how many there are.
        if (countEntries(bytes) > MAX_ENTRIES) {
            throw Unreadable.tooLarge(Message.of("intake_too_many_parts", MAX_ENTRIES));
        }
        BoundedZip zip = new BoundedZip(ZipFile.builder().setByteArray(bytes).get());
        if (Collections.list(zip.getEntries()).stream()
                        .mapToDouble(ZipEntry::getSize)
                        .sum()
                > MAX_UNPACKED) {
            zip.close();
            throw GridLimits.unpacksPast(MAX_UNPACKED);
        }
        return zip;
    }

    /** Sets how much the entries opened from now on may hold together. */
    void allow(long bytes) {
        allowance = bytes;
        spent = 0;
    }

    @Override
    public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
        long size = Math.max(0, entry.getSize());
        spent += size;
        if (spent > allowance) {
            throw GridLimits.unpacksPast(allowance);
        }
        return BoundedInputStream.builder()
                .setInputStream(super.getInputStream(entry))
                .setMaxCount(size)
                .get();
    }

    private static long countEntries(byte[] bytes) {
        return IntStream.range(3, bytes.length)
                .filter(i -> bytes[i] == 2 && bytes[i - 1] == 1 && bytes[i - 2] == 'K' && bytes[i - 3] == 'P')
                .count();
    }
}
