package vn.truongan.equipment;

import java.time.LocalDate;
import vn.truongan.input.Fields;

/** From the day of issue to the day by which the maker or the employer wants it replaced. */
record ServiceLife(LocalDate issuedOn, LocalDate replaceBy) {
    private static final int MAX_YEARS = 20;

    static ServiceLife read(Fields fields, LocalDate today) {
        LocalDate issuedOn = fields.date("issuedOn", today.minusYears(MAX_YEARS), today);
        LocalDate replaceBy = fields.date("replaceBy", issuedOn.plusDays(1), today.plusYears(MAX_YEARS));
        return new ServiceLife(issuedOn, replaceBy);
    }
}
