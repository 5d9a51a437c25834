package vn.truongan.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.intake.Import;
import vn.truongan.regulation.MeasuredPoint;
import vn.truongan.storage.StoredJson;
import vn.truongan.survey.Drafts;
import vn.truongan.survey.Mandate;
import vn.truongan.survey.MandateRef;
import vn.truongan.survey.Mandates;
import vn.truongan.survey.ReadFile;
import vn.truongan.survey.Visit;

/** Makes a draft of readings typed in the grid. What was typed is kept as the survey's original file. */
@ApplicationScoped
@Transactional
public class Typing {

    private final Drafts drafts;
    private final Mandates mandates;

    Typing(Drafts drafts, Mandates mandates) {
        this.drafts = drafts;
        this.mandates = mandates;
    }

    public Drafts.Outcome save(MandateRef ref, Fields fields) {
        Mandate mandate = mandates.take(ref);
        List<Map<String, String>> typed = Grid.typed(fields, fields.wholeNumber("rows", 1, Grid.MAX_ROWS));
        List<MeasuredPoint> points = Grid.read(typed, fields);
        Visit visit = mandate.readVisit(fields);

        String original = StoredJson.write(Map.of(
                fields.language().code(),
                typed.stream().filter(row -> !row.isEmpty()).toList()));
        Upload file = new Upload("typed-readings.json", original.getBytes(StandardCharsets.UTF_8));
        ReadFile read = new ReadFile(file, file.sha256(), Map.of(), new Import(points, List.of(), List.of()));
        return drafts.create(
                mandate, visit, visit.fingerprintWith(Stream.of(file.sha256())), register -> List.of(read));
    }
}
