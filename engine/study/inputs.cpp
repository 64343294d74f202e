#include "engine/study/inputs.h"

namespace regraft {

StudyTree studyTree(ReadTree read, std::string title) {
    return {.tree = std::move(read.tree),
            .title = std::move(title),
            .warnings = std::move(read.warnings),
            .rooted = read.rooted,
            .isMajorTree = read.guesses.majorTree,
            .links = std::move(read.links)};
}

std::shared_ptr<const Links> linksInFile(const Sides<StudyTree>& trees) {
    const auto mirrors = [](const auto& one, const auto& other) {
        return one.first == other.second && one.second == other.first;
    };
    if (!trees.left.links || !trees.right.links || trees.left.links == trees.right.links ||
        trees.left.links->empty() ||
        !std::ranges::equal(*trees.left.links, *trees.right.links, mirrors))
        return nullptr;
    Links links;
    for (const auto& [left, right] : *trees.left.links)
        links.push_back({left, right});
    return std::make_shared<const Links>(std::move(links));
}

PairInputs StudyInputs::bothTrees() const {
    const bool usesTraits = !links.speciesBy.empty() || !matchBy.empty();
    return {{Side::Left, Side::Right},
            {{trees.left.tree}, {trees.right.tree}},
            renaming,
            supports,
            weak,
            match,
            links,
            matchBy,
            usesTraits ? traitTable : nullptr,
            usesTraits ? traits.readings : TraitReadings()};
}

PairInputs StudyInputs::leftTree() const {
    return {{Side::Left},
            {{trees.left.tree}, {trees.left.tree}},
            renaming,
            {supports.left, supports.left},
            {weak.left, weak.left},
            match,
            {},
            matchBy,
            matchBy.empty() ? nullptr : traitTable,
            matchBy.empty() ? TraitReadings() : traits.readings};
}

CountStage StudyInputs::countStage() const {
    return {{trees.left.tree}, supports.left, weak.left, trees.right.set, setOptions(Side::Right)};
}

SetOptions StudyInputs::setOptions(Side side) const {
    const PairInputs pair = bothTrees();
    return {renaming,
            supports[side],
            weak[side],
            match,
            burnInPercent,
            ignoresWeights,
            concordance && side == Side::Right ? links : LinkChoice(),
            pair.traits,
            matchBy,
            pair.readings};
}

Renaming combinedRenaming(Renaming earlier, Renaming more) {
    for (auto& [key, name] : earlier)
        if (const auto again = more.find(matchingKey(name)); again != more.end())
            name = again->second;
    earlier.merge(more);
    return earlier;
}

} // namespace regraft
