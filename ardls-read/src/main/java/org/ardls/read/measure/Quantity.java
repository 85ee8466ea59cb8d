package org.ardls.read.measure;

import java.math.BigDecimal;

/** A number and the currency or unit that stood with it, which is empty if none did. */
public record Quantity(double value, String unit) {
    /** A number times a power of ten, without the noise of binary arithmetic: 99.9 shifted by -2 is exactly 0.999. */
    static double shift(double value, int places) {
        return places == 0
                ? value
                : BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue();
    }
}
