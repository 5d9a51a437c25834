package vn.truongan.web;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.apache.commons.io.IOUtils;

/** A response's body, kept in a temporary file. Linux and macOS unlink it at once, so not even a crash leaves it. */
final class Spool implements StreamingOutput {
    private final FileChannel file;

    private Spool(FileChannel file) {
        this.file = file;
    }

    static Spool of(StreamingOutput content) {
        FileChannel file = null;
        try {
            file = FileChannel.open(Files.createTempFile("truongan-download", null), READ, WRITE, DELETE_ON_CLOSE);
            content.write(Channels.newOutputStream(file));
            return new Spool(file.position(0));
        } catch (IOException e) {
            IOUtils.closeQuietly(file);
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            IOUtils.closeQuietly(file);
            throw e;
        }
    }

    @Override
    public void write(OutputStream output) throws IOException {
        try (InputStream body = Channels.newInputStream(file)) {
            body.transferTo(output);
        }
    }
}
