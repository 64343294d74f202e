#pragma once

#include "engine/io/text/ascii.h"

namespace regraft::io {

/// `A:0,12` is valid Newick for two leaves, so decimal commas must be told from how a tree's
/// leaves look as a whole.
class DecimalCommaWatch {
public:
    /// For each leaf, with its label as it stands at `at` in `text`.
    void seeLeaf(std::string_view text, std::size_t at, std::string_view label, bool hasLength) {
        ++leaves_;
        withoutLength_ += hasLength ? 0 : 1;
        if (!label.empty() && isDigit(text[at]))
            seeNumber(text, at, label, hasLength);
    }

    /// The offset of the first comma that may be a decimal one, or notFound.
    std::size_t firstSuspect() const { return firstSuspect_; }

    /// Whether the suspects differ from all other leaves, by their names or by having no length.
    bool convinced() const {
        return firstSuspect_ != notFound && suspects_ < leaves_ &&
               (suspects_ == numbered_ ||
                (withoutLength_ > 0 && suspectsWithoutLength_ == withoutLength_));
    }

private:
    void seeNumber(std::string_view text, std::size_t at, std::string_view label, bool hasLength);

    std::size_t leaves_ = 0;
    std::size_t withoutLength_ = 0;
    std::size_t numbered_ = 0;
    std::size_t suspects_ = 0;
    std::size_t suspectsWithoutLength_ = 0;
    std::size_t firstSuspect_ = notFound;
};

} // namespace regraft::io
