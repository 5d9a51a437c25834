package vn.truongan.filing;

import vn.truongan.report.paper.Paper;

/** A report as it would be submitted now. Each file is printed when it is asked for. */
interface DraftReport {
    Figures figures();

    Paper pdf();

    Paper workbook();
}
