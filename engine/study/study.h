#pragma once

#include "engine/compare/comparison.h"
#include "engine/explain/story.h"
#include "engine/io/support_sources.h"
#include "engine/io/tree_file.h"
#include "engine/tree/collapse.h"

#include <filesystem>

namespace regraft {

struct StudyOptions {
    MatchOptions match;
    Sides<SupportChoice> supports;
    Sides<WeakEdges> weakEdges; ///< The right ones also hold for each tree of a set.
    CompareOptions compare;
    PlanOptions plan;
    /// From which value a support is strong, as the file writes it; by default it depends on its
    /// kind.
    Sides<std::optional<double>> strongSupport;
    double burnInPercent = 0; ///< Of each file of a set.
    /// A trait that stands for the names, such as "name:|2" or the heading of a column.
    std::string matchBy = {};
    /// A trait by which genes or individuals go with their species, such as "name:species".
    std::string speciesBy = {};
};

/// Two trees, or one tree and a set, with the tables about their taxa. It gives the results of
/// `regraft-cli` and of the window, in their words.
///
/// A result is worked out when first asked for, and again only after a change that bears on it.
/// Unusable input throws Error and changes nothing. A copy shares the work done so far, and is for
/// one thread at a time.
class Study {
public:
    /// "Horse is closer to Pig on the left (bootstrap 98), and to Cat on the right (posterior 1)"
    struct Finding {
        Message text;
        /// The names of the taxa of the subject, of its left partner and of its right partner.
        std::array<std::vector<std::string>, 3> groups;
        Sides<double> supports;   ///< As in the files; NaN for none.
        bool isSupported = false; ///< Whether both are strong.
    };
    /// Edges that conflict with each other, directly or through others.
    struct Disagreement {
        Message text;        ///< That of its first finding.
        Sides<NodeId> edges; ///< How many of each tree.
    };
    /// The taxa that have one value of a trait.
    struct Group {
        std::string value;
        TaxonId taxa = 0;
        Sides<bool> isMonophyletic;
    };
    /// What the trees of a set say of one inner edge of the left tree.
    struct EdgeConcordance {
        Message name;
        std::size_t concordant = 0;
        std::array<std::size_t, 2> alternatives{}; ///< The larger first.
        std::size_t decisive = 0;
    };

    /// The right tree may be left out where only concordance is wanted.
    explicit Study(const ReadTree& left, const ReadTree& right = {});
    Study(const Study& other);
    Study& operator=(const Study& other);
    ~Study();

    void setOptions(const StudyOptions& options);
    /// These read CSV, TSV or .xlsx.
    void addTraits(const std::filesystem::path& table);
    void linkBy(const std::filesystem::path& table);
    void renameBy(const std::filesystem::path& table);
    /// Files of trees, or folders of such files.
    void openSet(const std::vector<std::filesystem::path>& paths);
    /// Roots the trees between these leaves and the rest. Two trees then compare rooted.
    void rootOn(const std::vector<std::string>& outgroup);

    std::shared_ptr<const MatchedPair> pair(const Progress& progress = Progress::unwatched());
    std::shared_ptr<const Comparison> comparison(const Progress& progress = Progress::unwatched());
    /// These two give the most important first.
    std::vector<Finding> findings(std::size_t most,
                                  const Progress& progress = Progress::unwatched());
    std::vector<Disagreement> disagreements(std::size_t most,
                                            const Progress& progress = Progress::unwatched());
    /// `trait` is the heading of a column, or the key of an annotation.
    std::vector<Group> groups(const std::string& trait,
                              const Progress& progress = Progress::unwatched());
    std::shared_ptr<const Plan> plan(const Progress& progress = Progress::unwatched());
    /// A sentence for each move of that plan.
    std::vector<Message> moves(const Progress& progress = Progress::unwatched());
    /// Needs a set.
    std::vector<EdgeConcordance> concordance(const Progress& progress = Progress::unwatched());
    /// What was guessed or left out, in the files and in matching the trees.
    std::vector<Message> warnings(const Progress& progress = Progress::unwatched());

private:
    struct Contents;
    std::unique_ptr<Contents> contents_;
};

} // namespace regraft
