#pragma once

#include "engine/compare/matched_pair.h"

#include <optional>

namespace regraft {

// Measures of difference that one stray taxon cannot saturate. Each is computed by a call of its
// own, and reads the shapes of the trees alone. In a rooted pair the root is one more taxon.

enum class Measure { Quartet, Information, Agreement };

inline constexpr std::array<Measure, 3> allMeasures{Measure::Quartet, Measure::Information,
                                                    Measure::Agreement};

Message measureName(Measure measure);
/// One plain sentence.
Message measureMeaning(Measure measure);
/// What a reader must know about every measure of this pair, if anything.
std::optional<Message> measureCaveat(const MatchedPair& pair);

/// Holds exactly one of the two.
template <typename Value>
struct Measured {
    std::optional<Value> value;
    std::optional<Message> obstacle; ///< Names the measure and the limit that the pair exceeds.
};

/// A whole number that may pass 2^64.
struct ExactCount {
    std::string digits = "0";
    double approximate = 0;
};

struct QuartetDistance {
    /// The sets of four taxa that the trees treat differently, resolved against unresolved too.
    ExactCount different;
    ExactCount conflicts;  ///< Those among them that both trees resolve.
    ExactCount all;        ///< Every set of four taxa.
    double normalized = 0; ///< `different` over `all`.
    double conflictsNormalized = 0;
};

struct InformationDistance {
    double bits = 0;
    double normalized = 0; ///< Over the clustering entropy of both trees.
};

struct AgreementSubtree {
    /// A largest set of taxa on which the trees have the same shape, polytomies included; in
    /// ascending order. In a rooted pair they agree on the root too, which is not listed.
    std::vector<TaxonId> taxa;
    std::vector<TaxonId> dropped; ///< The other taxa, likewise.
    double normalized = 0;        ///< The share of the taxa that is kept: 1 for equal trees.
};

Measured<QuartetDistance> quartetDistance(const MatchedPair& pair,
                                          const Progress& progress = Progress::unwatched());

/// The clustering information distance of Smith (2020).
Measured<InformationDistance> informationDistance(const MatchedPair& pair,
                                                  const Progress& progress = Progress::unwatched());

Measured<AgreementSubtree> agreementSubtree(const MatchedPair& pair,
                                            const Progress& progress = Progress::unwatched());

} // namespace regraft
