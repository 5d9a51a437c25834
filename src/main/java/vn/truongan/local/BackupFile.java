package vn.truongan.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A backup: a zip of what a data folder must not lose, with a label before it and every entry's SHA-256 after. */
final class BackupFile implements AutoCloseable {

    private static final String LABEL = "truongan-backup.properties";
    private static final String CHECKSUMS = "checksums";
    private static final String FORMAT = "1";
    private static final int LONGEST_LABEL = 4096;
    private static final Pattern CONTENT = Pattern.compile("mode|secrets\\.properties|postgres/((?!\\.)[\\w.-]++/?)*+");

    private final Path path;
    private final ZipFile zip;

    private BackupFile(Path path, ZipFile zip) {
        this.path = path;
        this.zip = zip;
    }

    /** Reads the whole file, and refuses it unless it is a backup that this machine can use, with nothing amiss. */
    static BackupFile verified(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new LaunchFailure("There is no file " + path + ".");
        }
        try {
            var backup = new BackupFile(path, new ZipFile(path.toFile()));
            try {
                backup.requireUsableHere();
                backup.requireIntact();
                return backup;
            } catch (IOException | RuntimeException e) {
                backup.close();
                throw e;
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new LaunchFailure(
                    "%s is cut short, damaged or not a backup at all (%s).".formatted(path, e.getMessage()), e);
        }
    }

    String takenAt() throws IOException {
        return label().getProperty("taken", "");
    }

    boolean isOfADemo() throws IOException {
        return Boolean.parseBoolean(label().getProperty("demo"));
    }

    /** Everything is on the disk when this returns, readable by its owner alone. */
    void unpackInto(Path folder) throws IOException {
        List<? extends ZipEntry> contents = zip.stream()
                .filter(entry -> CONTENT.matcher(entry.getName()).matches())
                .toList();
        for (ZipEntry entry : contents) {
            Path place = folder.resolve(entry.getName());
            if (entry.isDirectory()) {
                Disk.privateFolder(place);
            } else {
                try (InputStream content = zip.getInputStream(entry)) {
                    Disk.createPrivate(place, content);
                }
            }
        }
        for (ZipEntry entry : contents) {
            Disk.sync(folder.resolve(entry.getName()));
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void requireUsableHere() throws IOException {
        Properties label = label();
        if (!FORMAT.equals(label.getProperty("format"))) {
            throw new LaunchFailure(path + " is in a format that this version does not know. Use a newer one.");
        }
        String platform = label.getProperty("platform");
        if (!Installation.platform().equals(platform)) {
            throw new LaunchFailure("%s was made on %s. PostgreSQL's files from there are not safe to use on %s."
                    .formatted(path, platform, Installation.platform()));
        }
    }

    private void requireIntact() throws IOException {
        var found = new StringBuilder();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = entry.getName();
            if (name.equals(LABEL) || CONTENT.matcher(name).matches()) {
                try (InputStream content = zip.getInputStream(entry)) {
                    found.append(copyAndSum(name, content, OutputStream.nullOutputStream()));
                }
            } else if (!name.equals(CHECKSUMS)) {
                throw new LaunchFailure("%s is damaged: no backup holds an entry %s.".formatted(path, name));
            }
        }
        if (!text(CHECKSUMS, found.length() + 1).contentEquals(found)) {
            throw new LaunchFailure(path + " is damaged: its contents do not match their checksums.");
        }
    }

    private Properties label() throws IOException {
        var label = new Properties();
        label.load(new StringReader(text(LABEL, LONGEST_LABEL)));
        return label;
    }

    private String text(String name, int mostBytes) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new LaunchFailure("%s is not a backup made by truongan: it holds no %s.".formatted(path, name));
        }
        try (InputStream content = zip.getInputStream(entry)) {
            return new String(content.readNBytes(mostBytes), UTF_8);
        }
    }

    /** Gives the entry's line among the checksums. */
    private static String copyAndSum(String name, InputStream from, OutputStream to) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(from, digest).transferTo(to);
            return HexFormat.of().formatHex(digest.digest()) + "  " + name + "\n";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** A zip, unlike a tar, need not know an entry's size beforehand, and a running database's files change theirs. */
    static final class Writer implements AutoCloseable {

        private final ZipOutputStream zip;
        private final StringBuilder checksums = new StringBuilder();

        Writer(Path file) throws IOException {
            zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
            zip.setLevel(Deflater.BEST_SPEED);
        }

        void addLabel(boolean demo) throws IOException {
            Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
            add(
                    LABEL,
                    "format=%s\ntaken=%s\nplatform=%s\ndemo=%s\n"
                            .formatted(FORMAT, now, Installation.platform(), demo));
        }

        void addFolder(String name) throws IOException {
            add(name + "/", "");
        }

        void add(String name, String text) throws IOException {
            add(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
        }

        void add(String name, Path file) throws IOException {
            try (InputStream content = Files.newInputStream(file)) {
                add(name, content);
            }
        }

        private void add(String name, InputStream content) throws IOException {
            zip.putNextEntry(new ZipEntry(name));
            checksums.append(copyAndSum(name, content, zip));
        }

        /** Without this the file does not pass for a backup. */
        void seal() throws IOException {
            zip.putNextEntry(new ZipEntry(CHECKSUMS));
            zip.write(checksums.toString().getBytes(UTF_8));
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }
}
