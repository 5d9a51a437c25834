package vn.truongan.status;

import java.util.List;
import vn.truongan.audit.AtSite;

/** A feature whose records count in the replay. A lab's confined step must be able to read them. */
public interface FactSource {
    /** Facts of one moment are played in the order given. */
    List<Fact> factsAt(AtSite site);
}
