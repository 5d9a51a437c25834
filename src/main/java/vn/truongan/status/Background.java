package vn.truongan.status;

import org.jspecify.annotations.Nullable;
import vn.truongan.regulation.Stay;
import vn.truongan.site.Work;

/**
 * What a point's history adds to a survey of some day.
 *
 * @param stay as it stood that day, from earlier surveys; null if there were none
 * @param found the work as earlier surveys found it, with the employer's edits up to that day
 * @param registeredThatDay the work in the register that day, if it has been edited since
 */
public record Background(@Nullable Stay stay, Work found, Work registeredThatDay) {

    public static final Background NONE = new Background(null, Work.UNKNOWN, Work.UNKNOWN);
}
