package vn.truongan.filing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import vn.truongan.disclosure.DisclosureMethod;
import vn.truongan.equipment.EquipmentKind;
import vn.truongan.regulation.Verdict;
import vn.truongan.site.TransmitterKind;
import vn.truongan.status.Declared;
import vn.truongan.status.Schedule;

/** The rows of a {@link ProvinceYear}, as they stood on its day. Constants come from SQL as their names. */
final class Lines {
    private Lines() {}

    record Transmitter(
            String employer,
            String site,
            String name,
            String kindName,
            double fromMHz,
            double toMHz,
            double watts,
            @Nullable LocalDate retiredOn) {
        TransmitterKind kind() {
            return TransmitterKind.valueOf(kindName);
        }
    }

    record Survey(
            String employer,
            String site,
            LocalDate measuredOn,
            String lab,
            boolean declared,
            String verdictName,
            int compliant,
            int exceeded,
            int inconclusive,
            @Nullable LocalDate toldOn) {
        public Verdict verdict() {
            return Verdict.valueOf(verdictName);
        }
    }

    record Action(
            String employer,
            String site,
            String point,
            LocalDate openedOn,
            boolean foundOutside,
            @Nullable LocalDate protectedOn,
            @Nullable String fix,
            @Nullable LocalDate closedOn,
            @Nullable String closingDeclared) {
        /** What its state rests on, if that is the employer's word. */
        public @Nullable Declared declared() {
            if (closedOn == null) {
                return foundOutside ? Declared.OUTSIDE_RESULT : null;
            }
            return closingDeclared == null ? null : Declared.valueOf(closingDeclared);
        }
    }

    record HealthCheck(String employer, String site, String point, LocalDate doneOn, int workers) {}

    /** All of one kind at one site that must be replaced by the same day. */
    record Articles(String employer, String site, String kindName, LocalDate replaceBy, int issued, int inUse) {
        EquipmentKind kind() {
            return EquipmentKind.valueOf(kindName);
        }

        int overdueOn(LocalDate day) {
            return Schedule.of(replaceBy, day) == Schedule.OVERDUE ? inUse : 0;
        }
    }

    record Disclosure(
            String employer,
            String site,
            LocalDate measuredOn,
            boolean declared,
            LocalDate toldOn,
            String methodName,
            @Nullable Integer workers) {
        DisclosureMethod method() {
            return DisclosureMethod.valueOf(methodName);
        }
    }
}
