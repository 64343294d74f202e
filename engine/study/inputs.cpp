#include "engine/study/inputs.h"

namespace regraft {

StudyTree studyTree(ReadTree read, std::string title) {
    return {.tree = std::move(read.tree),
            .title = std::move(title),
            .warnings = std::move(read.warnings),
            .rooted = read.rooted,
            .isMajorTree = read.guesses.majorTree};
}

PairInputs StudyInputs::bothTrees() const {
    return {{Side::Left, Side::Right},
            {{trees.left.tree}, {trees.right.tree}},
            renaming,
            supports,
            weak,
            match,
            links,
            links.speciesBy.empty() ? nullptr : traitTable};
}

PairInputs StudyInputs::leftTree() const {
    return {{Side::Left},
            {{trees.left.tree}, {trees.left.tree}},
            renaming,
            {supports.left, supports.left},
            {weak.left, weak.left},
            match};
}

CountStage StudyInputs::countStage() const {
    return {{trees.left.tree},
            supports.left,
            weak.left,
            trees.right.set,
            setOptions(Side::Right, renaming)};
}

Renaming combinedRenaming(Renaming earlier, Renaming more) {
    for (auto& [key, name] : earlier)
        if (const auto again = more.find(matchingKey(name)); again != more.end())
            name = again->second;
    earlier.merge(more);
    return earlier;
}

} // namespace regraft
