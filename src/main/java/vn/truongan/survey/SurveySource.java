package vn.truongan.survey;

import java.util.List;
import java.util.Map;
import vn.truongan.intake.Assumption;
import vn.truongan.intake.ColumnRole;
import vn.truongan.intake.PassOverReason;
import vn.truongan.intake.PassedOver;

/** The files that a survey was read from. Kept as JSON. */
public record SurveySource(List<File> files) {

    /**
     * One file, with what the reader left out of it or added to it.
     *
     * @param fingerprint of its bytes and of the answers it was read with
     */
    public record File(
            String name,
            String sha256,
            String fingerprint,
            int readings,
            Map<String, ColumnRole> mappedColumns,
            List<PassedOver> passedOver,
            List<Assumption> assumptions) {

        public List<PassedOver> unusedColumns() {
            return passedOver.stream()
                    .filter(part -> part.reason() == PassOverReason.UNUSED_COLUMN)
                    .toList();
        }
    }

    public int readings() {
        return files.stream().mapToInt(File::readings).sum();
    }

    /** Rows passed over and columns mapped, which only its maker sees. */
    public boolean hasPrivateRemarks() {
        return files.stream()
                .anyMatch(file ->
                        !file.passedOver().isEmpty() || !file.mappedColumns().isEmpty());
    }

    /** Whether a column was left out, or read as its sender said. An employer's entry shows that to the authority. */
    public boolean hasColumnRemarks() {
        return files.stream()
                .anyMatch(file ->
                        !file.unusedColumns().isEmpty() || !file.mappedColumns().isEmpty());
    }

    public boolean hasAssumptions() {
        return files.stream().anyMatch(file -> !file.assumptions().isEmpty());
    }
}
