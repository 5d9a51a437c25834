package vn.truongan.site;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Band;

/** A part of the register that bears on a status or a due date. Its edits are kept, as JSON. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "of")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Work.class, name = "work"),
    @JsonSubTypes.Type(value = Setting.Reach.class, name = "reach"),
    @JsonSubTypes.Type(value = Setting.Emission.class, name = "emission"),
    @JsonSubTypes.Type(value = Setting.Interval.class, name = "interval")
})
public sealed interface Setting permits Work, Setting.Reach, Setting.Emission, Setting.Interval {

    /** The transmitters that reach a point. */
    record Reach(Set<UUID> transmitterIds) implements Setting {}

    record Emission(Band band, double powerWatts) implements Setting {}

    /** How often an employer chooses to measure a site; null for as seldom as the law allows. */
    record Interval(@Nullable Integer months) implements Setting {}
}
