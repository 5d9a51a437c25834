package vn.truongan.upload;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.instrument.Instruments;
import vn.truongan.order.Inbox;
import vn.truongan.order.OrderView;
import vn.truongan.site.Registers;
import vn.truongan.survey.Drafts;
import vn.truongan.survey.SurveyView;
import vn.truongan.survey.Visit;
import vn.truongan.text.Message;
import vn.truongan.time.PortalClock;

/** Makes a draft of a lab's files. */
@ApplicationScoped
@Transactional
public class Uploads {

    private static final int MAX_FILES = 50;

    private final Inbox inbox;
    private final Drafts drafts;
    private final Registers registers;
    private final Instruments instruments;
    private final ColumnMappings mappings;
    private final PortalClock clock;

    Uploads(
            Inbox inbox,
            Drafts drafts,
            Registers registers,
            Instruments instruments,
            ColumnMappings mappings,
            PortalClock clock) {
        this.inbox = inbox;
        this.drafts = drafts;
        this.registers = registers;
        this.instruments = instruments;
        this.mappings = mappings;
        this.clock = clock;
    }

    public Drafts.Outcome upload(UUID orderId, Fields fields, List<Upload> files) {
        OrderView order = inbox.take(orderId);
        checkCount(files, 0, fields);
        return upload(order, visit(fields), fields, files, Mapping.of(mappings.all()));
    }

    Drafts.Outcome upload(OrderView order, Visit visit, Fields fields, List<Upload> files, Mapping mapping) {
        fields.check();
        Stream<String> fingerprints = IntStream.range(0, files.size())
                .mapToObj(i -> Answers.read(fields, i + 1)
                        .fingerprintOf(files.get(i), mapping.appliedTo(files.get(i), i + 1)));
        return drafts.create(
                order,
                visit,
                visit.fingerprintWith(fingerprints),
                register -> new UploadReader(visit, register, mapping, fields).readAll(files));
    }

    public Drafts.Outcome addFile(UUID surveyId, Fields fields, Upload file) {
        SurveyView draft = drafts.findForChange(surveyId);
        OrderView order = inbox.take(draft.orderId()).requireOpen();
        checkCount(List.of(file), draft.source().files().size(), fields);
        Visit visit = fields.checked(new Visit(
                draft.measuredOn(), instruments.find(draft.facts().instrument().id())));
        return drafts.addFile(
                draft,
                new UploadReader(
                                visit,
                                registers.find(order.siteId()).withTransmittersOf(visit.measuredOn()),
                                Mapping.of(mappings.all()),
                                fields)
                        .read(file, 1));
    }

    Visit visit(Fields fields) {
        return Visit.read(fields, instruments.all(), clock.today());
    }

    private static void checkCount(List<Upload> files, int earlier, Fields fields) {
        if (files.stream().allMatch(file -> file.content().length == 0)) {
            fields.reject("file", Message.of("upload_no_file"));
        } else if (earlier + files.size() > MAX_FILES) {
            fields.reject("file", Message.of("upload_too_many_files", MAX_FILES));
        }
    }
}
