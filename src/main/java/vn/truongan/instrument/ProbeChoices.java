package vn.truongan.instrument;

import java.util.Arrays;
import java.util.List;
import vn.truongan.regulation.Quantity;
import vn.truongan.regulation.Unit;
import vn.truongan.web.Choice;

/** The options of a probe's form. */
public record ProbeChoices(List<Choice> quantities, List<Choice> units) {

    static final ProbeChoices ALL = new ProbeChoices(
            Choice.of(List.of(Quantity.values())),
            Arrays.stream(Unit.values())
                    .map(unit -> new Choice(unit.symbol(), unit.symbol()))
                    .toList());
}
