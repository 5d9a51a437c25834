package vn.truongan.status;

import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Stay;

/**
 * What a point's history adds to a survey of some day.
 *
 * @param stay as it stood that day, from earlier surveys; null if there were none
 * @param minutesThatDay the register's, if they have been edited since
 */
public record Background(@Nullable Stay stay, @Nullable Integer minutesThatDay) {

    public static final Background NONE = new Background(null, null);
}
