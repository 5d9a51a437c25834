package vn.truongan.input;

import java.util.stream.Collectors;
import vn.truongan.storage.Hashes;

/** A file as it was sent. */
public final class Upload {

    private static final int MAX_NAME_LENGTH = 120;

    private final String fileName;
    private final byte[] content;
    private final String sha256;

    /** The name is only ever shown, so its folders and control characters are dropped. */
    public Upload(String sentName, byte[] content) {
        String name = sentName.replaceAll("[\\p{Cc}\\p{Cs}]", "")
                .replaceAll("^.*[/\\\\]", "")
                .strip();
        this.fileName = name.isEmpty()
                ? "upload"
                : name.codePoints()
                        .limit(MAX_NAME_LENGTH)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
        this.content = content;
        this.sha256 = Hashes.of(content);
    }

    public String fileName() {
        return fileName;
    }

    public String sha256() {
        return sha256;
    }

    public byte[] content() {
        return content;
    }
}
