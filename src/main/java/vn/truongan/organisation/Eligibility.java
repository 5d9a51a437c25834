package vn.truongan.organisation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vn.truongan.tenancy.Standing;
import vn.truongan.text.Message;

/** Whether a lab is in the directory, can be ordered from and can issue results, and if not, why. */
public enum Eligibility {
    ELIGIBLE,
    NOT_APPROVED,
    /** Its notice does not cover radio frequency. */
    OUT_OF_SCOPE,
    SUSPENDED;

    static Eligibility of(Standing standing, @Nullable EligibilityNotice notice, boolean suspendedAsLab) {
        if (suspendedAsLab || standing == Standing.SUSPENDED) {
            return SUSPENDED;
        }
        if (notice == null || standing != Standing.VERIFIED) {
            return NOT_APPROVED;
        }
        return notice.coversRadio() ? ELIGIBLE : OUT_OF_SCOPE;
    }

    /** What to tell the lab. */
    public Optional<Message> obstacle() {
        return switch (this) {
            case ELIGIBLE -> Optional.empty();
            case NOT_APPROVED -> Optional.of(Message.of("lab_obstacle_not_approved"));
            case OUT_OF_SCOPE -> Optional.of(Message.of("lab_obstacle_out_of_scope"));
            case SUSPENDED -> Optional.of(Message.of("lab_obstacle_suspended"));
        };
    }
}
