package vn.truongan.intake;

import java.util.List;
import vn.truongan.regulation.MeasuredPoint;

/** What a file gave, with all that the reader left out or filled in. */
public record Import(List<MeasuredPoint> points, List<PassedOver> passedOver, List<Assumption> assumptions) {

    public Import {
        points = List.copyOf(points);
        passedOver = List.copyOf(passedOver);
        assumptions = List.copyOf(assumptions);
    }
}
