package vn.truongan.task;

import java.util.List;
import vn.truongan.tenancy.OrganisationKind;

/** A feature that can have something for the caller's organisation to do. */
public interface TaskSource {
    /** The kind of organisation that it is asked for. */
    OrganisationKind audience();

    /** A few, in a fixed number of queries. */
    List<Task> tasks();
}
