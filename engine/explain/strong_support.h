#pragma once

#include "engine/compare/matched_pair.h"

#include <optional>

namespace regraft {

enum class SupportKind { Posterior, Bootstrap, UltrafastBootstrap, ShAlrt, ABayes, Other };

/// As flags and JSON spell the kinds, in their order.
inline const std::vector<std::string> supportKindNames{"posterior", "bootstrap", "ufboot",
                                                       "sh-alrt",   "abayes",    "other"};

/// The word that stands before a value: "posterior", "UFBoot", or "support" for another kind.
Message describe(SupportKind kind);

/// The user's correction of what is strong in one tree.
struct StrongSupportChoice {
    std::optional<SupportKind> kind;
    /// As the file writes its supports. Where these run from 0 to 1, 95 means 0.95.
    std::optional<double> level;

    bool operator==(const StrongSupportChoice&) const = default;
};

/// What one tree's supports are, and from which value they are strong.
struct StrongSupport {
    std::size_t column = 0;
    double full = 1;  ///< The value that means full support.
    double level = 1; ///< As the file writes its supports.
    SupportKind kind = SupportKind::Other;
    bool isAssumed = false; ///< Whether only the range of the values speaks for the kind.

    /// NaN if the edge has none.
    double supportOf(const Tree& tree, NodeId edge) const {
        const std::span<const double> supports = tree.supports(edge);
        return column < supports.size() ? supports[column] : missingLength;
    }
    bool isStrong(double support) const { return support >= level * (1 - 1e-12); }
    /// "posterior 0.99". Rounding never makes a support look strong or full.
    Message inWords(double support) const;

    bool operator==(const StrongSupport&) const = default;
};

/// Empty for a tree without supports.
using StrongSupports = Sides<std::optional<StrongSupport>>;

/// `supportColumn` is as in WeakEdges. Nothing for a tree without supports. O(n).
std::optional<StrongSupport> strongSupportOf(const Tree& tree, std::size_t supportColumn,
                                             const StrongSupportChoice& choice = {});

StrongSupports strongSupportsOf(const MatchedPair& pair, std::size_t supportColumn,
                                const Sides<StrongSupportChoice>& choices = {});

/// "strong: posterior 0.95, bootstrap 70". Nothing if neither tree has supports.
std::optional<Message> describe(const StrongSupports& strong);

/// Says which kinds were assumed, if any. To be shown once wherever supports are told by kind.
std::optional<Message> noteOnAssumedKinds(const StrongSupports& strong);

} // namespace regraft
