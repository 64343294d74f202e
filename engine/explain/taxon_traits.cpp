#include "engine/explain/taxon_traits.h"

#include "engine/base/parallel.h"
#include "engine/io/text/ascii.h"
#include "engine/traits/guesses/written_numbers.h"
#include "engine/traits/leaf_codes.h"

namespace regraft {
namespace {

const Tree& treeOfLeaves(const AnchoredTree& tree) {
    return tree.linked ? tree.linked->tree : tree.tree;
}

/// In the order of the leaves, which is kinder to the cache than that of the taxa.
template <typename Visit>
void forEachLeaf(const MatchedPair& pair, Side side, Visit visit) {
    const AnchoredTree& tree = pair.trees[side];
    for (NodeId node = 0; node < tree.tree.size(); ++node)
        if (const TaxonId taxon = tree.taxonOf[node]; taxon != noTaxon && !pair.isRootTaxon(taxon))
            visit(taxon, tree.linked ? tree.linked->leafOf[taxon] : node);
}

/// Of a few hundred of the `count` items, evenly spaced.
template <typename Holds>
double shareWhere(std::size_t count, Holds holds) {
    double tried = 0;
    double found = 0;
    for (std::size_t item = 0; item < count; item += count / 300 + 1) {
        ++tried;
        found += holds(static_cast<std::uint32_t>(item)) ? 1 : 0;
    }
    return found / std::max(tried, 1.0);
}

bool areNumbers(const NameIndex& values) {
    const double known =
        shareWhere(values.size(), [&](ValueId at) { return !meansUnknownOrNone(values[at]); });
    return known > 0 && shareWhere(values.size(), [&](ValueId at) {
                            return numberIn(values[at]).has_value();
                        }) >= 0.8 * known;
}

/// A sample spares working out the fields of the names that tell each leaf apart.
bool isSharedByNeighbours(const LeafTraits& traits, const TraitSource& source,
                          const AnchoredTree& anchoredTree) {
    const Tree& tree = treeOfLeaves(anchoredTree);
    const std::vector<NodeId> leaves = someLeaves(tree);
    return shareWhere(leaves.size(), [&](std::size_t at) {
               NodeId next = leaves[at] + 1;
               while (next < tree.size() && !tree.isLeaf(next))
                   ++next;
               const std::string_view value = traits.valueOf(source, tree, leaves[at]);
               return !value.empty() && next < tree.size() &&
                      value == traits.valueOf(source, tree, next);
           }) > 0.1;
}

/// Whether the tree's leaf names are codes, by their form or as short forms of a column's values.
bool hasCodes(const AnchoredTree& anchoredTree, const LeafTraits& traits,
              const TraitSource& column) {
    const Tree& tree = treeOfLeaves(anchoredTree);
    std::vector<std::string_view> names;
    double shortForms = 0;
    for (const NodeId leaf : someLeaves(tree)) {
        names.push_back(tree.name(leaf));
        shortForms += abbreviates(names.back(), traits.valueOf(column, tree, leaf)) ? 1 : 0;
    }
    return std::max(shareOfCodes(names), shortForms / static_cast<double>(names.size())) > 0.7;
}

bool isHeadingOfSpecies(const std::string& heading) {
    const std::string text = io::lowered(heading);
    return !io::contains(text, "host") && !io::contains(text, "subspecies") &&
           std::ranges::any_of(std::array{"species", "organism", "scientific", "binomial"},
                               [&](const char* word) { return io::contains(text, word); });
}

std::optional<TraitSource> likelyLabels(const MatchedPair& pair, const LeafTraits& traits) {
    std::optional<TraitSource> best;
    std::tuple<bool, double, ValueId> bestMerit;
    for (const TraitSource& source : traits.sources()) {
        if (source.kind != TraitSource::Column)
            continue;
        constexpr std::size_t longestLabel = 60;
        const TraitColumn& column = traits.table()->columns[source.column];
        const NameIndex& values = column.values;
        const auto isName = [&](ValueId at) {
            return hasWord(values[at]) && values[at].size() <= longestLabel &&
                   !io::contains(values[at], "://");
        };
        // A column of species serves even if each of them has many samples.
        const bool tellsRowsApart = values.size() > traits.table()->names.size() / 2;
        const bool holdsSpecies = values.size() > 1 && isHeadingOfSpecies(source.id);
        const auto hasSpecies = [&](NameIndex::Number row) {
            return holdsSpecies && column.valueOf[row] != noValue &&
                   source.reading.isName(values[column.valueOf[row]]);
        };
        const std::tuple merit(tellsRowsApart, shareWhere(column.valueOf.size(), hasSpecies),
                               values.size());
        if ((tellsRowsApart || holdsSpecies) && merit > bestMerit &&
            shareWhere(values.size(), isName) > 0.8 && hasCodes(pair.trees.left, traits, source) &&
            hasCodes(pair.trees.right, traits, source)) {
            bestMerit = merit;
            best = source;
        }
    }
    return best;
}

std::vector<std::string> labelsOf(const MatchedPair& pair, Side side, const Trait& trait) {
    const std::vector<ValueId>& valueOf = *trait.valueOf[side];
    constexpr NodeId several = noNode - 1;
    std::vector<NodeId> holder(trait.values->size(), noNode);
    forEachLeaf(pair, side, [&](TaxonId taxon, NodeId leaf) {
        if (const ValueId value = valueOf[taxon]; value != noValue)
            holder[value] = holder[value] == noNode || holder[value] == leaf ? leaf : several;
    });
    std::vector<std::string> labels(pair.taxonCount());
    forEachLeaf(pair, side, [&](TaxonId taxon, NodeId leaf) {
        const std::string_view name = treeOfLeaves(pair.trees[side]).name(leaf);
        const ValueId value = valueOf[taxon];
        if (value == noValue || !trait.isName(value))
            labels[taxon] = name;
        else if (labels[taxon] = (*trait.values)[value]; holder[value] == several)
            labels[taxon].append(" ").append(name);
    });
    return labels;
}

} // namespace

std::vector<TaxonId> Trait::sizes(Side side) const {
    std::vector<TaxonId> counts(values->size());
    for (const ValueId value : *valueOf[side])
        if (value != noValue)
            ++counts[value];
    return counts;
}

bool Trait::isNumeric() const {
    return !reading.isCategorical.value_or(false) && areNumbers(*values);
}

TaxonTraits::TaxonTraits(std::shared_ptr<const MatchedPair> pair,
                         std::shared_ptr<const TraitTable> table, const Renaming& renaming,
                         TraitReadings readings)
    : pair_(std::move(pair)),
      leaves_(std::move(table), {treeOfLeaves(pair_->trees.left), treeOfLeaves(pair_->trees.right)},
              renaming, std::move(readings)),
      namesDiffer_(pair_->linking != Linking::None ||
                   std::ranges::count(leaves_.sources(), fullNameKey, &TraitSource::id) > 0) {
    for (const Side side : bothSides) {
        if (!leaves_.table() || (side == Side::Right && !namesDiffer_))
            return;
        rows_[side].assign(pair_->taxonCount(), NameIndex::none);
        forBothSides(pair_->taxonCount(), [&](Side half) {
            forEachLeaf(*pair_, side, [&](TaxonId taxon, NodeId leaf) {
                if ((2 * taxon < pair_->taxonCount()) == (half == Side::Left))
                    rows_[side][taxon] = leaves_.rowOf(treeOfLeaves(pair_->trees[side]), leaf);
            });
        });
    }
}

Trait TaxonTraits::resolve(const TraitSource& source, bool borrowing) const {
    Trait trait{.id = source.id, .title = source.title, .reading = source.reading};
    const bool sidesDiffer = namesDiffer_ || source.kind == TraitSource::Annotation;
    const auto found = std::make_shared<NameIndex>();
    trait.values = found;
    Sides<std::vector<ValueId>> valueOf;
    for (const Side side : bothSides) {
        if (side == Side::Right && !sidesDiffer)
            break;
        valueOf[side].assign(pair_->taxonCount(), noValue);
        if (source.kind == TraitSource::Column) {
            const TraitColumn& column = leaves_.table()->columns[source.column];
            trait.values = {leaves_.table(), &column.values};
            std::ranges::transform(rows_[side], valueOf[side].begin(), [&](NameIndex::Number row) {
                return row == NameIndex::none ? noValue : column.valueOf[row];
            });
            continue;
        }
        forEachLeaf(*pair_, side, [&](TaxonId taxon, NodeId leaf) {
            const std::string_view text =
                leaves_.valueOf(source, treeOfLeaves(pair_->trees[side]), leaf);
            if (!text.empty())
                valueOf[side][taxon] = found->add(text);
        });
    }
    for (TaxonId taxon = 0; borrowing && taxon < valueOf.right.size(); ++taxon)
        for (const Side side : bothSides)
            if (valueOf[side][taxon] == noValue)
                valueOf[side][taxon] = valueOf[opposite(side)][taxon];
    const bool areAlike = !sidesDiffer || valueOf.left == valueOf.right;
    trait.valueOf.left = std::make_shared<const std::vector<ValueId>>(std::move(valueOf.left));
    trait.valueOf.right =
        areAlike ? trait.valueOf.left
                 : std::make_shared<const std::vector<ValueId>>(std::move(valueOf.right));
    return trait;
}

std::vector<Trait> TaxonTraits::categories(const Progress& progress) const {
    std::vector<Trait> traits;
    for (const Side side : bothSides) {
        if (pair_->linking == Linking::None)
            break;
        NameIndex labels;
        std::vector<ValueId> valueOf(pair_->taxonCount(), noValue);
        forEachLeaf(*pair_, side, [&](TaxonId taxon, NodeId) {
            valueOf[taxon] = labels.add(pair_->trees[side].label(taxon));
        });
        const auto shared = std::make_shared<const std::vector<ValueId>>(std::move(valueOf));
        traits.push_back(
            {{}, {}, std::make_shared<const NameIndex>(std::move(labels)), {shared, shared}});
    }
    for (const TraitSource& source : leaves_.sources()) {
        progress.throwIfCancelled();
        const bool isField = source.kind == TraitSource::NamePart;
        if (source.id == fullNameKey)
            continue;
        if (isField &&
            (source.id == "name:genus" ? pair_->linking == Linking::None
                                       : !isSharedByNeighbours(leaves_, source, pair_->trees.left)))
            continue;
        // A sample spares working out the many annotations that are numbers.
        NameIndex sample;
        for (const Side side : bothSides) {
            const AnchoredTree& tree = pair_->trees[side];
            for (TaxonId taxon = 1; taxon < pair_->taxonCount();
                 taxon += pair_->taxonCount() / 300 + 1)
                if (const std::string_view value =
                        leaves_.valueOf(source, treeOfLeaves(tree),
                                        (tree.linked ? tree.linked->leafOf : tree.leafOf)[taxon]);
                    !value.empty())
                    sample.add(value);
        }
        const auto isName = [&](ValueId at) {
            const std::string word = ' ' + io::lowered(sample[at]) + ' ';
            return !sample[at].starts_with('#') &&
                   !(isField && io::containsAny(sample[at], "|/")) &&
                   !io::contains(" yes no true false y n t f + - ", word);
        };
        if (!areNumbers(sample) && shareWhere(sample.size(), isName) > 0.5)
            traits.push_back(resolve(source));
    }
    return traits;
}

std::optional<TraitSource> applyLabels(MatchedPair& pair, const TaxonTraits& traits,
                                       std::string_view choice) {
    std::optional<TraitSource> source =
        choice == automaticLabels    ? likelyLabels(pair, traits.ofLeaves())
        : choice == ownNamesAsLabels ? std::nullopt
                                     : traits.ofLeaves().find(choice);
    if (!source)
        return {};
    const bool isLinked = pair.linking != Linking::None;
    const Trait trait = traits.resolve(*source, !isLinked);
    for (const Side side : bothSides)
        pair.trees[side].labels =
            side == Side::Right && !isLinked
                ? pair.trees.left.labels
                : std::make_shared<const std::vector<std::string>>(labelsOf(pair, side, trait));
    return source;
}

} // namespace regraft
