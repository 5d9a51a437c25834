package vn.truongan.upload;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vn.truongan.input.Fields;
import vn.truongan.input.Upload;
import vn.truongan.intake.ColumnRole;
import vn.truongan.intake.Question;
import vn.truongan.intake.ReadOptions;
import vn.truongan.intake.ReadingFiles;
import vn.truongan.regulation.Names;
import vn.truongan.site.PointView;
import vn.truongan.site.Register;
import vn.truongan.survey.ReadFile;
import vn.truongan.survey.Visit;
import vn.truongan.text.Message;
import vn.truongan.text.Problem;
import vn.truongan.text.Refusal;

/** Reads the files of one visit, with all that the portal knows beside them. */
record UploadReader(Visit visit, Register register, Mapping mapping, Fields fields) {

    /** Refuses with the problems of all the files at once. */
    List<ReadFile> readAll(List<Upload> files) {
        List<ReadFile> read = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        int count = 0;
        for (int number = 1; number <= files.size(); number++) {
            Upload file = files.get(number - 1);
            try {
                read.add(read(file, number));
            } catch (Refusal refusal) {
                if (refusal.kind() != Refusal.Kind.INVALID) {
                    throw refusal;
                }
                count += Question.count(refusal.problems());
                refusal.problems()
                        .forEach(problem -> problems.add(files.size() == 1 ? problem : naming(file, problem)));
            }
        }
        if (!problems.isEmpty()) {
            throw Refusal.invalid(problems).restated(Message.of("refusal_invalid", count), problems);
        }
        return read;
    }

    ReadFile read(Upload file, int number) {
        Answers answers = Answers.read(fields, number);
        Map<String, ColumnRole> columns = mapping.appliedTo(file, number);
        Map<String, PointView> points = register.pointsByKey();
        ReadOptions options = answers.options(visit.measuredOn(), fields, number)
                .withColumns(columns)
                .withFloors(visit.meter().floors())
                .withKnownPoints(name -> points.containsKey(Names.key(name)))
                .withTransmitterBands(name -> Optional.ofNullable(points.get(Names.key(name)))
                        .map(PointView::sources)
                        .orElse(List.of()));
        return new ReadFile(
                file, answers.fingerprintOf(file, columns), columns, ReadingFiles.read(file.content(), options));
    }

    private static Problem naming(Upload file, Problem problem) {
        return new Problem(
                problem.row(), problem.field(), Message.of("upload_in_file", file.fileName(), problem.message()));
    }
}
