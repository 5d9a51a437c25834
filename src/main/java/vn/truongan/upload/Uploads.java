package vn.truongan.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.site.Registers;
import vn.truongan.survey.Drafts;
import vn.truongan.survey.Mandate;
import vn.truongan.survey.MandateRef;
import vn.truongan.survey.Mandates;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Visit;
import vn.truongan.text.Message;

/** Makes a draft of files of readings. */
@ApplicationScoped
@Transactional
public class Uploads {

    private static final int MAX_FILES = 50;

    private final Drafts drafts;
    private final Registers registers;
    private final ColumnMappings mappings;
    private final Mandates mandates;

    Uploads(Drafts drafts, Registers registers, ColumnMappings mappings, Mandates mandates) {
        this.drafts = drafts;
        this.registers = registers;
        this.mappings = mappings;
        this.mandates = mandates;
    }

    public Drafts.Outcome upload(UUID orderId, Fields fields, List<Upload> files) {
        return upload(MandateRef.order(orderId), fields, files);
    }

    public Drafts.Outcome upload(MandateRef ref, Fields fields, List<Upload> files) {
        Mandate mandate = mandates.take(ref);
        checkCount(files, 0, fields);
        return upload(mandate, mandate.readVisit(fields), fields, files, Mapping.of(mappings.all()));
    }

    Drafts.Outcome upload(Mandate mandate, Visit visit, Fields fields, List<Upload> files, Mapping mapping) {
        fields.check();
        Stream<String> fingerprints = IntStream.range(0, files.size())
                .mapToObj(i -> Answers.read(fields, i + 1)
                        .fingerprintOf(files.get(i), mapping.appliedTo(files.get(i), i + 1)));
        return drafts.create(
                mandate,
                visit,
                visit.fingerprintWith(fingerprints),
                register -> new UploadReader(visit, register, mapping, fields).readAll(files));
    }

    public Drafts.Outcome addFile(UUID surveyId, Fields fields, Upload file) {
        SurveyView draft = drafts.findForChange(surveyId);
        Mandate mandate = mandates.take(draft.mandate()).requireOpen();
        checkCount(List.of(file), draft.source().files().size(), fields);
        Visit visit = fields.checked(mandate.asNow(draft.visit()));
        return drafts.addFile(
                draft,
                new UploadReader(
                                visit,
                                registers.find(mandate.siteId()).withTransmittersOf(visit.measuredOn()),
                                Mapping.of(mappings.all()),
                                fields)
                        .read(file, 1));
    }

    private static void checkCount(List<Upload> files, int earlier, Fields fields) {
        if (files.stream().allMatch(file -> file.content().length == 0)) {
            fields.reject("file", Message.of("upload_no_file"));
        } else if (earlier + files.size() > MAX_FILES) {
            fields.reject("file", Message.of("upload_too_many_files", MAX_FILES));
        }
    }
}
