package vn.truongan.province;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvinceTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Tỉnh Thái Bình              | 33
        Thái Bình (cũ)              | 33
        Hưng Yên (Thái Bình)        | 33
        T. Hoà Bình                 | 25
        TP.HCM                      | 79
        TPHCM                       | 79
        Ho Chi Minh City            | 79
        Bà Rịa – Vũng Tàu           | 79
        THÀNH PHỐ HÀ NỘI            | 01
        1                           | 01
        Thừa Thiên-Huế              | 46
        Ha Tinh                     | 42
        Thanh Hoá                   | 38
        Daklak                      | 66
        34                          |
        ĐN                          |
        H?ng Yên                    |
        """)
    void isFoundAsPeopleWriteIt(String written, String code) {
        assertThat(Province.named(written).map(Province::code)).isEqualTo(Optional.ofNullable(code));
    }

    @Test
    void noTwoProvincesShareASpelling() {
        assertThat(Province.all())
                .hasSize(34)
                .allSatisfy(province -> Stream.concat(Stream.of(province.name()), province.absorbed().stream())
                        .forEach(name -> assertThat(Province.named(name)).contains(province)));
    }
}
