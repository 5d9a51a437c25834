package vn.truongan.organisation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import vn.truongan.audit.EventKind;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;
import vn.truongan.text.Message;
import vn.truongan.text.Refusal;

/** What an authority or the operator can decide about an organisation. */
public enum DecisionKind {
    CONFIRM(EventKind.ORGANISATION_CONFIRMED),
    APPROVE(EventKind.LAB_APPROVED),
    /** Gives a disputed tax code to this organisation, and refuses every other claim to it. */
    SETTLE(EventKind.TAX_CODE_SETTLED),
    REINSTATE_LAB(EventKind.LAB_REINSTATED),
    REINSTATE(EventKind.ORGANISATION_REINSTATED),
    REFUSE(EventKind.ORGANISATION_REFUSED),
    /** Stops a lab from issuing. It keeps its other rights, so that it can withdraw a wrong result. */
    SUSPEND_LAB(EventKind.LAB_SUSPENDED),
    SUSPEND(EventKind.ORGANISATION_SUSPENDED);

    private final EventKind event;

    DecisionKind(EventKind event) {
        this.event = event;
    }

    static DecisionKind ofSlug(String slug) {
        return Stream.of(values())
                .filter(kind -> kind.slug().equals(slug))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    /** Its name in an address. */
    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What follows from it, for the page that asks whether to go on. */
    public Message effect() {
        return Message.of("decision_effect_" + name());
    }

    public boolean needsReason() {
        return this == REFUSE || this == SUSPEND_LAB || this == SUSPEND || this == SETTLE;
    }

    public EventKind event() {
        return event;
    }

    boolean isOpenFor(RegistryEntry subject, boolean byOperator, List<RegistryEntry> rivals) {
        boolean held = rivals.stream().anyMatch(rival -> rival.stands(Standing.VERIFIED));
        OrganisationKind kind = subject.organisation().kind();
        boolean claimant = kind == OrganisationKind.EMPLOYER || kind == OrganisationKind.LAB;
        boolean suspended = subject.stands(Standing.SUSPENDED);
        return switch (this) {
            case CONFIRM -> kind == OrganisationKind.EMPLOYER && subject.hasOpenClaim() && !held;
            case APPROVE -> subject.isLab() && !suspended && !held;
            case SETTLE -> byOperator && !rivals.isEmpty() && !suspended;
            case REFUSE -> subject.isWaiting() || (byOperator && claimant && subject.stands(Standing.VERIFIED));
            case SUSPEND_LAB -> subject.notice() != null && !subject.suspendedAsLab();
            case REINSTATE_LAB -> subject.suspendedAsLab();
            case SUSPEND -> byOperator && !suspended && kind != OrganisationKind.OPERATOR;
            case REINSTATE -> byOperator && suspended;
        };
    }
}
