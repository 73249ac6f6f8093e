package mgx.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mgx.numerics.InputException;
import org.junit.jupiter.api.Test;

class WholeNumberTest {
    private static final ValueType.Whole WHOLE = new ValueType.Whole(0, 10_000_000);

    @Test
    void commasGroupTheThousands() {
        assertThat(WHOLE.parse("1,024")).isEqualTo(1024);
        assertThat(WHOLE.parse(" 1,048,576 ")).isEqualTo(1_048_576);
    }

    @Test
    void anyOtherCommaIsADecimalOne() {
        assertThat(WHOLE.parse("16,0")).isEqualTo(16);
        assertThatThrownBy(() -> WHOLE.parse("10,24")).isInstanceOf(InputException.class);
    }
}
