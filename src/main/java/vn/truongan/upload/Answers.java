package vn.truongan.upload;

import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.intake.ColumnRole;
import vn.truongan.intake.ReadOptions;
import vn.truongan.storage.Hashes;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** What was said about one file beside the file itself. A page numbers its fields by file, as in {@code point-2}. */
record Answers(Map<String, String> byParameter) {

    static Answers read(Fields fields, int fileNumber) {
        Map<String, String> given = new TreeMap<>();
        for (String parameter : ReadOptions.FILE_PARAMETERS) {
            String value = fields.optional(fieldName(parameter, fileNumber, fields));
            if (value != null) {
                given.put(parameter, value);
            }
        }
        return new Answers(given);
    }

    static String numbered(String parameter, int fileNumber) {
        return parameter + "-" + fileNumber;
    }

    static boolean isAbout(Problem problem, int fileNumber) {
        return problem.row() == null
                && ReadOptions.FILE_PARAMETERS.stream()
                        .anyMatch(parameter -> numbered(parameter, fileNumber).equals(problem.field()));
    }

    /** Refuses a bad answer under the name of its field. */
    ReadOptions options(LocalDate measuredOn, Fields fields, int fileNumber) {
        try {
            return ReadOptions.parse(name -> name.equals("measuredOn") ? measuredOn.toString() : byParameter.get(name));
        } catch (Refusal refusal) {
            throw Refusal.invalid(refusal.problems().stream()
                    .map(problem -> Problem.inField(
                            fieldName(String.valueOf(problem.field()), fileNumber, fields), problem.message()))
                    .toList());
        }
    }

    String fingerprintOf(Upload file, Map<String, ColumnRole> columns) {
        return Hashes.of(file.sha256() + byParameter + columns);
    }

    private static String fieldName(String parameter, int fileNumber, Fields fields) {
        return fields.isTyped() ? numbered(parameter, fileNumber) : parameter;
    }
}
