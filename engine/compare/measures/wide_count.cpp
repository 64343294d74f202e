#include "engine/compare/measures/wide_count.h"

#include <cmath>

namespace regraft {

WideCount WideCount::operator/(std::uint32_t divisor) const {
    const std::uint64_t middle = (high_ % divisor) << 32U | highHalf(low_);
    const std::uint64_t last = (middle % divisor) << 32U | lowHalf(low_);
    WideCount quotient;
    quotient.high_ = high_ / divisor;
    quotient.low_ = (middle / divisor) << 32U | last / divisor;
    return quotient;
}

double WideCount::approximate() const {
    return std::ldexp(static_cast<double>(high_), 64) + static_cast<double>(low_);
}

std::string WideCount::digits() const {
    std::string lastDigits;
    WideCount rest = *this;
    while (rest.high_ != 0) {
        const WideCount tenth = rest / 10;
        lastDigits.insert(0, std::to_string(rest.low_ - 10 * tenth.low_));
        rest = tenth;
    }
    return std::to_string(rest.low_) + lastDigits;
}

} // namespace regraft
