#include "engine/explain/findings/finding_words.h"
#include "engine/io/tree_file.h"
#include "engine/layout/chosen_groups.h"
#include "engine/layout/drawn_roots.h"
#include "engine/tree/rooting.h"
#include "engine/tree/tree_builder.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <algorithm>
#include <numeric>
#include <set>

namespace disagreements_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

using Taxa = std::set<TaxonId>;

Explanation explained(const Sides<Tree>& trees, bool rooted = false, const OwnNames& names = {}) {
    const auto pair = std::make_shared<const MatchedPair>(matchTrees(trees, {.rooted = rooted}));
    return explainPair(pair, drawnRoots(*pair, compareTrees(*pair), {}), 0, names);
}

Explanation explained(const char* left, const char* right, const OwnNames& names = {}) {
    return explained({parseTree(left), parseTree(right)}, true, names);
}

Findings findingsIn(const Explanation& explanation) {
    return {explanation.disagreements, strongSupportsOf(*explanation.index->pair, 0)};
}

Message describe(const Explanation& explanation, const Disagreement& disagreement) {
    return describe(firstFindingOf(*explanation.disagreements, disagreement,
                                   strongSupportsOf(*explanation.index->pair, 0),
                                   *explanation.names));
}

QString firstSentence(const Explanation& explanation) {
    return QString::fromStdString(describe(explanation, explanation.ranked().front()).text());
}

Tree withSupports(const Tree& tree, Random& random) {
    TreeBuilder builder(tree);
    builder.setSupportScales({100});
    for (NodeId node = 0; node < tree.size(); ++node) {
        builder.takeLabels(builder.add(tree.parent(node)), node);
        if (node > 0 && !tree.isLeaf(node) && below(random, 8) > 0)
            builder.setSupports(node, std::vector{10.0 * (1 + below(random, 10))});
    }
    return std::move(builder).finish();
}

Explanation randomCase(int trial, NodeId mostLeaves, Random& random) {
    const TreeRecipe recipe{4 + below(random, mostLeaves),
                            trial % 3 == 0 ? Shape::Shallow : Shape::Uniform, trial % 4 * 0.1};
    const Tree left = randomTree(recipe, random);
    Tree right = trial % 5 == 0 ? randomTree(recipe, random)
                                : afterInterchanges(left, 1 + recipe.leaves / 2, random);
    if (trial % 7 == 0)
        right = rerooted(right, {1 + below(random, right.size() - 1), 0.5});
    return explained({withSupports(left, random), withSupports(right, random)}, trial % 2 == 0);
}

Taxa taxaBelow(const AnchoredTree& tree, NodeId edge) {
    Taxa taxa;
    for (NodeId node = edge; node < tree.tree.subtreeEnd(edge); ++node)
        if (tree.taxonOf[node] != noTaxon)
            taxa.insert(tree.taxonOf[node]);
    return taxa;
}

bool overlapInPart(const Taxa& one, const Taxa& other) {
    const auto common = static_cast<std::size_t>(
        std::ranges::count_if(one, [&](TaxonId taxon) { return other.contains(taxon); }));
    return common > 0 && common < one.size() && common < other.size();
}

/// The left and right edges of a disagreement, and its support or -1.
using Plain = std::tuple<std::set<NodeId>, std::set<NodeId>, double>;

std::set<Plain> byTryingEveryPair(const MatchedPair& pair) {
    const auto support = [&](Side side, NodeId edge) {
        const std::span<const double> supports = pair.trees[side].tree.supports(edge);
        return supports.empty() ? -1 : supports.front();
    };
    std::vector<Plain> groups;
    for (NodeId left = 1; left < pair.trees.left.tree.size(); ++left) {
        const Taxa taxa = taxaBelow(pair.trees.left, left);
        for (NodeId right = 1; right < pair.trees.right.tree.size(); ++right) {
            if (!overlapInPart(taxa, taxaBelow(pair.trees.right, right)))
                continue;
            Plain joined{
                {left}, {right}, std::min(support(Side::Left, left), support(Side::Right, right))};
            std::erase_if(groups, [&](const Plain& group) {
                const auto& [lefts, rights, highest] = group;
                if (!lefts.contains(left) && !rights.contains(right))
                    return false;
                std::get<0>(joined).insert(lefts.begin(), lefts.end());
                std::get<1>(joined).insert(rights.begin(), rights.end());
                std::get<2>(joined) = std::max(std::get<2>(joined), highest);
                return true;
            });
            groups.push_back(joined);
        }
    }
    return {groups.begin(), groups.end()};
}

/// The splits that a tree makes among the chosen taxa, each by its side without group 0.
std::set<Taxa> splitsAmong(const AnchoredTree& tree, const std::vector<TaxonId>& groupOf,
                           TaxonId groups) {
    std::set<Taxa> splits;
    for (NodeId edge = 1; edge < tree.tree.size(); ++edge) {
        const Taxa taxa = taxaBelow(tree, edge);
        Sides<Taxa> parts;
        for (TaxonId taxon = 0; taxon < groupOf.size(); ++taxon)
            if (groupOf[taxon] != noTaxon)
                parts[taxa.contains(taxon) ? Side::Left : Side::Right].insert(groupOf[taxon]);
        if (parts.left.size() + parts.right.size() == groups && parts.left.size() > 1 &&
            parts.right.size() > 1)
            splits.insert(parts.left.contains(0) ? parts.right : parts.left);
    }
    return splits;
}

/// Whether the small trees have the splits that the whole trees make of the groups, and no others.
bool isFaithful(const Explanation& explanation, const ChosenGroups& chosen) {
    const GroupedPair grouped = groupedPair(explanation, chosen, {}, Progress::unwatched());
    const TaxonId count = grouped.pair->taxonCount();
    std::vector<TaxonId> groupOf = grouped.groupOf;
    if (explanation.index->pair->rooted)
        groupOf[0] = 0;
    std::vector<TaxonId> itself(count);
    std::iota(itself.begin(), itself.end(), 0);
    return std::ranges::all_of(bothSides, [&](Side side) {
        return splitsAmong(explanation.index->pair->trees[side], groupOf, count) ==
               splitsAmong(grouped.pair->trees[side], itself, count);
    });
}

} // namespace

class DisagreementsTest : public QObject {
    Q_OBJECT
private slots:
    void groupsAndSupportsAreThoseOfTheConflictGraph() {
        Random random(1);
        std::size_t seen = 0;
        for (int trial = 0; trial < 300; ++trial) {
            const Explanation explanation = randomCase(trial, 30, random);
            std::set<Plain> found;
            for (const Disagreement& each : explanation.ranked()) {
                const auto edges = [&](Side side) {
                    const auto span = explanation.disagreements->edgesOf(each, side);
                    return std::set(span.begin(), span.end());
                };
                found.emplace(edges(Side::Left), edges(Side::Right), std::fmax(each.support, -1));
                QVERIFY(each.displaced > 0 && !describe(explanation, each).text().empty());
            }
            QVERIFY(found == byTryingEveryPair(*explanation.index->pair));
            QVERIFY(std::ranges::is_sorted(explanation.ranked(), std::greater(),
                                           [](const Disagreement& each) {
                                               return std::pair(each.isSupported(), each.displaced);
                                           }));
            seen += found.size();
        }
        QVERIFY(seen > 400);
    }

    void theSmallPictureOfEachSaysWhatTheTreesSay() {
        Random random(2);
        for (int trial = 0; trial < 200; ++trial) {
            const Explanation explanation = randomCase(trial, 25, random);
            for (const Disagreement& each : explanation.ranked()) {
                const ChosenGroups chosen =
                    groupsOf(*explanation.disagreements, each, Progress::unwatched());
                QCOMPARE(chosen.omittedGroups, 0);
                QVERIFY2(isFaithful(explanation, chosen), qPrintable(QString::number(trial)));
            }
        }
    }

    void theRegionOfAFindingShowsItsGroups() {
        Random random(4);
        for (int trial = 0; trial < 30; ++trial) {
            const Explanation explanation = randomCase(trial, 150, random);
            const Findings findings(explanation.disagreements, {});
            for (const Finding& finding : findings.first(20, *explanation.names)) {
                const ChosenGroups chosen =
                    groupsOf(*explanation.disagreements, explanation.ranked()[finding.disagreement],
                             Progress::unwatched(), &finding);
                const GroupedPair grouped =
                    groupedPair(explanation, chosen, {}, Progress::unwatched());
                for (const TaxonSet& group : finding.groups)
                    QVERIFY(std::ranges::any_of(
                        explanation.names->membersOf(group),
                        [&](TaxonId taxon) { return grouped.groupOf[taxon] != noTaxon; }));
            }
        }
    }

    void theBackboneSaysWhatTheTreesSayAndCountsEveryTaxon() {
        Random random(3);
        for (int trial = 0; trial < 30; ++trial) {
            const Explanation explanation = randomCase(trial, 150, random);
            const ChosenGroups chosen = *backboneGroups(*explanation.index, std::nullopt);
            TaxonId taxa = chosen.omittedTaxa;
            for (const auto& group : chosen.groups)
                taxa += explanation.index->sizeOf(group);
            QCOMPARE(taxa, explanation.index->pair->commonLeaves());
            QVERIFY(chosen.groups.size() <= mostRowsOfGroups);
            QVERIFY2(isFaithful(explanation, chosen), qPrintable(QString::number(trial)));
        }
    }

    void groupsAreNamedByTheUserTheFileTheGenusOrASpan() {
        const char* left = "(((Pica_a,Pica_b),(x1,x2,x3)Corvids),((y1,y2),(y3,y4)));";
        const char* right = "((x1,x2,x3),((Pica_a,Pica_b),((y1,y2),(y3,y4))));";
        QCOMPARE(firstSentence(explained(left, right)),
                 "Pica is closer to Corvids on the left, and to y1 to y3 (4) on the right");
        const OwnNames own{{keyOfName("Pica a") + keyOfName("Pica_b"), "Magpies"},
                           {keyOfName("x1") + keyOfName("x2") + keyOfName("x3"), "Crows"}};
        QCOMPARE(firstSentence(explained(left, right, own)),
                 "Magpies is closer to Crows on the left, and to y1 to y3 (4) on the right");
    }

    void aGenusNamesOnlyWhatItIs() {
        QCOMPARE(firstSentence(explained("(((Pica_a,(Pica_b,Pica_c)),(Sitta_a,Turdus_a,Turdus_b)),"
                                         "(Sitta_b,Sitta_c,Sitta_d,Sitta_e));",
                                         "((Pica_a,(Pica_b,Pica_c)),((Sitta_a,Turdus_a,Turdus_b),"
                                         "(Sitta_b,Sitta_c,Sitta_d,Sitta_e)));")),
                 "Sitta_a + Turdus_a + Turdus_b is closer to Pica on the left, and to most of "
                 "Sitta on the right");
    }

    void theTableIsSafeInASpreadsheet() {
        const Explanation explanation =
            explained("(('=x',(a,b)7)90,(c,d)8);", "((a,b)1,('=x',(c,d)1)0.8);");
        const std::string table = disagreementsAsTsv(findingsIn(explanation), *explanation.names);
        QCOMPARE(table.substr(table.find('\n') + 1, 15), "1\t'=x is closer");
        QVERIFY(table.ends_with("\t1\t1\t1\t80\t90\t0.8\n"));
    }
};

REGRAFT_TEST(DisagreementsTest);

} // namespace disagreements_test

#include "disagreements_test.moc"
