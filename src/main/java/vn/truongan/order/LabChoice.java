package vn.truongan.order;

import java.util.List;
import vn.truongan.organisation.ListedLab;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.web.Choice;

/** The labs to order from, nearest first: all of them to choose, and the first few described. */
public record LabChoice(List<ListedLab> labs) {

    private static final Paging DESCRIBED = Paging.first(6);

    public List<Choice> choices() {
        return labs.stream().map(lab -> Choice.of(lab.id(), lab.name())).toList();
    }

    public Slice<ListedLab> described() {
        return Slice.of(labs, DESCRIBED);
    }
}
