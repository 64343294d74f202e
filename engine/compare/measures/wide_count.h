#pragma once

#include <cstdint>
#include <string>

namespace regraft {

/// An unsigned number of 128 bits, which not every compiler has. It wraps like the built-in ones.
class WideCount {
public:
    static WideCount product(std::uint64_t a, std::uint64_t b) {
        const std::uint64_t low = lowHalf(a) * lowHalf(b);
        const std::uint64_t first = highHalf(a) * lowHalf(b) + highHalf(low);
        const std::uint64_t second = lowHalf(a) * highHalf(b) + lowHalf(first);
        WideCount result;
        result.high_ = highHalf(a) * highHalf(b) + highHalf(first) + highHalf(second);
        result.low_ = a * b;
        return result;
    }

    WideCount& operator+=(const WideCount& other) {
        const std::uint64_t low = low_ + other.low_;
        high_ += other.high_ + (low < low_ ? 1 : 0);
        low_ = low;
        return *this;
    }
    WideCount& operator-=(const WideCount& other) {
        high_ -= other.high_ + (low_ < other.low_ ? 1 : 0);
        low_ -= other.low_;
        return *this;
    }
    friend WideCount operator+(WideCount a, const WideCount& b) { return a += b; }
    friend WideCount operator-(WideCount a, const WideCount& b) { return a -= b; }
    /// Rounds down.
    WideCount operator/(std::uint32_t divisor) const;

    double approximate() const;
    std::string digits() const;

private:
    static std::uint64_t lowHalf(std::uint64_t value) { return value & 0xFFFFFFFFU; }
    static std::uint64_t highHalf(std::uint64_t value) { return value >> 32U; }

    std::uint64_t high_ = 0;
    std::uint64_t low_ = 0;
};

} // namespace regraft
