package vn.truongan.result;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import vn.truongan.regulation.PointResult;
import vn.truongan.regulation.RuleSets;

/** What templates call as {@code charts:}. */
@TemplateExtension(namespace = "charts")
final class ChartFunctions {

    private ChartFunctions() {}

    static List<LimitChart> againstTheRegulation(List<PointResult> results) {
        return LimitChart.allOf(RuleSets.QCVN_21, results);
    }
}
