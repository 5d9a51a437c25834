package vn.truongan.organisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vn.truongan.intake.value.BadValue;
import vn.truongan.tenancy.OrganisationKind;
import vn.truongan.tenancy.Standing;

class TaxCodeTest {

    @ParameterizedTest
    @CsvSource({
        "0100233488, 0100233488",
        "01 0023 3488, 0100233488",
        "0100233488-001, 0100233488-001",
        "0100233488 – 999, 0100233488-999",
        "0100233488012, 0100233488-012",
        "033.080.001.234, 033080001234"
    })
    void eachCodeHasOneSpelling(String typed, String stored) {
        assertThat(TaxCode.parse(typed)).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({
        "0100233480, tax_code_check_digit",
        "0100233848, tax_code_check_digit",
        "0000000000, tax_code_check_digit",
        "0100233480-001, tax_code_check_digit",
        "0100233488-000, tax_code_branch",
        "100233488, tax_code_shape",
        "0100233488-01, tax_code_shape",
        "000000000000, tax_code_shape",
        "０１００２３３４８８, tax_code_shape"
    })
    void aRefusalNamesItsCause(String typed, String cause) {
        assertThatThrownBy(() -> TaxCode.parse(typed))
                .isInstanceOfSatisfying(
                        BadValue.class, bad -> assertThat(bad.message().key()).isEqualTo(cause));
    }

    @Test
    void aPersonalNumberIsNeverPublic() {
        assertThat(withCode("033080001234").publicTaxCode()).isNull();
        assertThat(withCode("0100233488-001").publicTaxCode()).isEqualTo("0100233488-001");
    }

    private static OrganisationView withCode(String code) {
        return new OrganisationView(
                UUID.randomUUID(), OrganisationKind.EMPLOYER, "A", "B", null, null, code, "33", Standing.VERIFIED);
    }
}
