#include "engine/compare/anchoring.h"
#include "engine/compare/linking.h"
#include "engine/explain/findings/finding_words.h"
#include "engine/explain/findings/strays.h"
#include "engine/explain/findings/trait_findings.h"
#include "engine/io/tree_file.h"
#include "engine/layout/drawn_roots.h"
#include "engine/layout/finding_picture.h"
#include "engine/tree/tree_builder.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <algorithm>
#include <bitset>
#include <set>

namespace findings_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

using Taxa = std::bitset<128>;

bool isWithin(const Taxa& part, const Taxa& whole) {
    return (part & ~whole).none();
}

Taxa taxaOf(const IndexedPair& index, const TaxonSet& set) {
    Taxa taxa;
    std::vector<TaxonId> scratch;
    for (const std::span<const TaxonId> stretch : index.stretchesOf(set, scratch))
        for (const TaxonId taxon : stretch)
            taxa.set(taxon);
    return taxa;
}

Taxa taxaBelow(const AnchoredTree& tree, NodeId edge) {
    Taxa taxa;
    for (TaxonId taxon = 0; taxon < tree.leafOf.size(); ++taxon)
        taxa[taxon] = tree.tree.contains(edge, tree.leafOf[taxon]);
    return taxa;
}

double supportOf(const Tree& tree, NodeId edge) {
    return tree.supports(edge).empty() ? -1 : tree.supports(edge).front();
}

struct Clade {
    Taxa taxa;
    double support = -1;
};

/// Read off the tree as it is when really rooted at `root`.
std::vector<Clade> cladesFrom(const MatchedPair& pair, Side side, RootPlace root) {
    const Tree tree = unanchored(pair.trees[side], pair.rooted, root);
    const std::vector<TaxonId> taxonOf = taxaOfSource(tree, pair.trees[side]);
    std::vector<Clade> clades(tree.size());
    for (NodeId node = tree.size(); node-- > 1;) {
        if (tree.isLeaf(node))
            clades[node].taxa.set(taxonOf[node]);
        clades[tree.parent(node)].taxa |= clades[node].taxa;
    }
    const AnchoredTree& own = pair.trees[side];
    const Taxa all = taxaBelow(own, 0);
    for (NodeId edge = 2; edge < own.tree.size(); ++edge) {
        const Taxa below = taxaBelow(own, edge);
        for (Clade& clade : clades)
            if (clade.taxa == below || clade.taxa == (all & ~below))
                clade.support = supportOf(own.tree, edge);
    }
    return clades;
}

/// One pair, explained, and its trees as plain lists of clades.
struct Case {
    Case(MatchedPair matched, Sides<bool> ownRoots)
        : pair(std::make_shared<const MatchedPair>(std::move(matched))),
          explanation(explainPair(pair, drawnRoots(*pair, compareTrees(*pair), ownRoots))),
          findings(explanation.disagreements, strongSupportsOf(*pair, 0)),
          told(findings.first(findings.size(), *explanation.names)) {}

    const IndexedPair& index() const { return *explanation.index; }
    Sides<std::vector<Clade>> clades() const {
        return {cladesFrom(*pair, Side::Left, index().roots.left),
                cladesFrom(*pair, Side::Right, index().roots.right)};
    }
    std::string sentence(std::size_t rank) const { return describe(told.at(rank)).text(); }

    std::shared_ptr<const MatchedPair> pair;
    Explanation explanation;
    Findings findings;
    std::vector<Finding> told;
};

Case caseOf(std::string_view left, std::string_view right, bool rooted = true) {
    return {matchTrees({parseTree(std::string(left)), parseTree(std::string(right))},
                       {.rooted = rooted}),
            {}};
}

/// Most edges get a support. Leaves get the genus of their neighbours in `order`, so that some
/// groups have the name of a taxon without being clades.
Tree labelled(const Tree& tree, const Tree& order, bool withGenera, Random& random) {
    std::map<std::string_view, std::string> names;
    for (const NodeId leaf : leavesOf(order)) {
        const std::string genus = std::string("Gen") + static_cast<char>('a' + names.size() / 5);
        names.emplace(order.name(leaf),
                      (withGenera ? genus + "us_" : "") + std::string(order.name(leaf)));
    }
    TreeBuilder builder;
    builder.setSupportScales({100});
    for (NodeId node = 0; node < tree.size(); ++node) {
        builder.setLength(builder.add(tree.parent(node)), 1 + below(random, 5));
        if (tree.isLeaf(node))
            builder.setName(node, names.at(tree.name(node)));
        else if (node > 0 && below(random, 8) > 0)
            builder.setSupports(node, std::vector{1.0 + below(random, 100)});
    }
    return std::move(builder).finish();
}

MatchedPair linkedAtRandom(Sides<Tree> trees, bool rooted, Random& random) {
    const std::vector<NodeId> leaves = leavesOf(trees.left);
    std::set<std::pair<std::string, std::string>> rows;
    for (const NodeId leaf : leaves) {
        rows.emplace(trees.left.name(leaf), trees.left.name(leaf));
        if (below(random, 4) == 0)
            rows.emplace(trees.left.name(leaf),
                         trees.left.name(leaves[below(random, leaves.size())]));
    }
    auto links = std::make_shared<Links>();
    for (const auto& [left, right] : rows)
        links->push_back({left, right});
    const Renaming none;
    return matchByLinks(trees, {links}, {nullptr, trees, none}, none, rooted,
                        Progress::unwatched());
}

/// The trials run through rooted pairs, polytomies, links, and trees with roots of their own.
Case randomCase(int trial, Random& random) {
    const TreeRecipe recipe{4 + below(random, 40), trial % 3 == 0 ? Shape::Shallow : Shape::Uniform,
                            trial % 4 * 0.1};
    const Tree left = randomTree(recipe, random);
    Tree right = trial % 5 == 0 ? randomTree(recipe, random)
                                : afterInterchanges(left, 1 + recipe.leaves / 2, random);
    if (trial % 7 < 2)
        right = rerooted(right, {1 + below(random, right.size() - 1), 0.5});
    const bool withGenera = below(random, 2) == 0;
    const Sides<Tree> trees{labelled(left, left, withGenera, random),
                            labelled(right, left, withGenera, random)};
    const bool rooted = below(random, 3) == 0;
    return {trial % 11 < 2 ? linkedAtRandom(trees, rooted, random)
                           : matchTrees(trees, {.rooted = rooted}),
            {below(random, 3) == 0, below(random, 2) == 0}};
}

/// What is wrong with a finding, if anything.
std::string faultOf(const Finding& finding, const Case& each,
                    const Sides<std::vector<Clade>>& clades) {
    const std::string text = describe(finding).text();
    std::array<Taxa, 3> groups;
    std::set<std::string> names;
    for (std::size_t role = 0; role < 3; ++role) {
        groups[role] = taxaOf(each.index(), finding.groups[role]);
        const std::string name = finding.names[role].text();
        if (groups[role].none() || !names.insert(name).second || text.find(name) == text.npos)
            return "a group is empty or has no name of its own: " + text;
    }
    const Taxa all = taxaBelow(each.pair->trees.left, 0);
    Sides<Taxa> own;
    for (const Side side : bothSides) {
        const AnchoredTree& tree = each.pair->trees[side];
        own[side] = taxaBelow(tree, finding.edges[side]);
        if (!isWithin(groups[0], own[side]))
            own[side] = all & ~own[side];
        const double support = std::fmax(finding.supports[side], -1);
        if (!isWithin(groups[0] | groups[Finding::partnerOn(side)], own[side]) ||
            (groups[Finding::partnerOn(opposite(side))] & own[side]).any() ||
            std::ranges::none_of(clades[side], [&](const Clade& clade) {
                return clade.taxa == own[side] && clade.support == support;
            }))
            return "no clade with that support says: " + text;
        if (support >= 0 && text.find(std::string(sideName(side)) + " (bootstrap " +
                                      std::to_string(std::lround(support)) + ')') == text.npos)
            return "a support is not told: " + text;
    }
    if ((own.left | own.right) == all)
        return "the edges do not conflict: " + text;
    if (finding.supported != (finding.supports.left >= 70 && finding.supports.right >= 70))
        return "wrongly called supported, or not: " + text;
    for (const Side side : bothSides)
        if (std::ranges::count(each.explanation.disagreements->edgesOf(
                                   each.explanation.ranked()[finding.disagreement], side),
                               finding.edges[side]) != 1)
            return "it is of another disagreement: " + text;
    return {};
}

std::string faultOfRows(const FindingPicture& picture, const Finding& finding, const Case& each,
                        const Sides<std::vector<Clade>>& clades) {
    const GroupedPair& grouped = picture.grouped;
    std::set<std::string_view> names;
    Taxa shown;
    for (TaxonId row = 1; row < grouped.pair->taxonCount(); ++row) {
        const Taxa taxa = taxaOf(each.index(), grouped.groups[row]);
        if ((shown & taxa).any() || !names.insert(grouped.pair->name(row)).second)
            return "two rows share taxa or a name";
        shown |= taxa;
        for (const Side side : bothSides) {
            const LeafGroup& group = (*grouped.pair->trees[side].groups)[row];
            const bool isClade = std::ranges::count(clades[side], taxa, &Clade::taxa) > 0;
            if (group.isClade != isClade || group.size != taxa.count() ||
                (!isClade && std::ranges::count(picture.taxa, row) == 0))
                return "a row passes for a clade, or has a wrong size";
        }
    }
    for (std::size_t role = 0; role < 3; ++role)
        if (taxaOf(each.index(), grouped.groups[picture.taxa[role]]) !=
                taxaOf(each.index(), finding.groups[role]) ||
            !grouped.pair->name(picture.taxa[role]).starts_with(finding.names[role].text()))
            return "a marked row is not the group of the sentence";
    if (names.size() > mostRowsOfFinding || picture.omittedAmong > grouped.omittedTaxa ||
        shown.count() + grouped.omittedTaxa != each.pair->commonLeaves())
        return "there are too many rows, or taxa are lost";
    return {};
}

std::string faultOfEdges(const FindingPicture& picture, const Finding& finding,
                         const Sides<std::vector<Clade>>& clades) {
    const GroupedPair& grouped = picture.grouped;
    const auto wholeTaxaOf = [&](const Taxa& rows) {
        Taxa taxa;
        for (TaxonId taxon = 0; taxon < grouped.groupOf.size(); ++taxon)
            taxa[taxon] = grouped.groupOf[taxon] != noTaxon && rows[grouped.groupOf[taxon]];
        return taxa;
    };
    const Taxa shown = wholeTaxaOf(Taxa().set());
    for (const Side side : bothSides) {
        const AnchoredTree& small = grouped.pair->trees[side];
        for (NodeId edge = 1; edge < small.tree.size(); ++edge) {
            const Taxa taxa = wholeTaxaOf(taxaBelow(small, edge));
            if (!small.tree.isLeaf(edge) &&
                std::ranges::none_of(clades[side], [&](const Clade& clade) {
                    return (clade.taxa & shown) == taxa &&
                           clade.support == supportOf(small.tree, edge);
                }))
                return "the whole tree lacks an edge of the picture";
            if (!(small.tree.length(edge) >= 0))
                return "an edge has no length";
        }
        const Taxa rows = taxaBelow(small, picture.edges[side]);
        if (!rows[picture.taxa[0]] || !rows[picture.taxa[Finding::partnerOn(side)]] ||
            rows[picture.taxa[Finding::partnerOn(opposite(side))]] ||
            supportOf(small.tree, picture.edges[side]) != std::fmax(finding.supports[side], -1))
            return "the marked edge is not that of the sentence";
    }
    const Explanation small = explainPair(grouped.pair, {{anchorLeaf, 0}, {anchorLeaf, 0}});
    return small.ranked().size() == 1 ? "" : "the picture has another conflict";
}

std::size_t rfWithout(const MatchedPair& pair, const Taxa& dropped) {
    const Taxa kept = taxaBelow(pair.trees.left, 0) & ~dropped;
    std::size_t first = 0;
    while (!kept[first])
        ++first;
    std::map<std::string, std::set<Side>> splits;
    for (const Side side : bothSides) {
        for (NodeId edge = 1; edge < pair.trees[side].tree.size(); ++edge) {
            const Taxa below = taxaBelow(pair.trees[side], edge);
            const Taxa part = kept & (below[first] ? ~below : below);
            if (part.count() > 1 && part.count() + 1 < kept.count())
                splits[part.to_string()].insert(side);
        }
    }
    return std::ranges::count_if(splits,
                                 [](const auto& split) { return split.second.size() == 1; });
}

std::map<std::string, std::size_t> straysByTryingEach(const MatchedPair& pair) {
    const Taxa all = taxaBelow(pair.trees.left, 0);
    const std::size_t rf = rfWithout(pair, {});
    std::map<std::string, std::size_t> strays;
    for (NodeId left = 1; left < pair.trees.left.tree.size(); ++left) {
        const Taxa below = taxaBelow(pair.trees.left, left);
        const auto isShared = [&] {
            for (NodeId right = 1; right < pair.trees.right.tree.size(); ++right)
                if (taxaBelow(pair.trees.right, right) == below)
                    return true;
            return false;
        };
        for (const Taxa& taxa : {below, all & ~below})
            if (taxa.count() <= 3 && !(pair.rooted && taxa[anchorTaxon]) && isShared() &&
                rfWithout(pair, taxa) + 6 <= rf)
                strays[taxa.to_string()] = rfWithout(pair, taxa);
    }
    return strays;
}

/// A ladder of numbered leaves, with `stray` beside leaf number `place`.
std::string ladderWith(std::string_view stray, int place, int leaves) {
    std::string text = std::string(leaves - 1, '(');
    for (int leaf = 0; leaf < leaves; ++leaf) {
        const std::string name = 't' + std::to_string(leaf);
        text += leaf == 0 ? "" : ",";
        text += leaf == place ? '(' + name + ',' + std::string(stray) + ')' : name;
        text += leaf == 0 ? "" : ")";
    }
    return text + ';';
}

/// Neighbours in the left tree share a value.
Trait phylaOf(const MatchedPair& pair) {
    auto values = std::make_shared<NameIndex>();
    auto ids = std::make_shared<std::vector<ValueId>>(pair.taxonCount(), noValue);
    for (TaxonId taxon = pair.rooted ? 1 : 0; taxon < pair.taxonCount(); ++taxon)
        (*ids)[taxon] = values->add("Phylum" + std::to_string(pair.trees.left.leafOf[taxon] / 7));
    return {"phylum", Message::verbatim("phylum"), values, {ids, ids}};
}

} // namespace

class FindingsTest : public QObject {
    Q_OBJECT
private slots:
    void everySentenceIsTrueOfBothTrees() {
        Random random(1);
        std::size_t seen = 0;
        for (int trial = 0; trial < 400; ++trial) {
            const Case each = randomCase(trial, random);
            const Sides<std::vector<Clade>> clades = each.clades();
            for (const Finding& finding : each.told)
                QCOMPARE(faultOf(finding, each, clades), "");
            QVERIFY(each.findings.isComplete());
            QVERIFY(std::ranges::is_sorted(each.told, std::greater(), &Finding::supported));
            QCOMPARE(each.findings.supportedCount().value_or(0),
                     std::size_t(std::ranges::count_if(each.told, &Finding::supported)));
            seen += each.told.size();
        }
        QVERIFY(seen > 1500);
    }

    void aDisagreementIsToldByItsFirstFinding() {
        Random random(2);
        for (int trial = 0; trial < 100; ++trial) {
            const Case each = randomCase(trial, random);
            std::size_t rank = 0;
            for (const Disagreement& disagreement : each.explanation.ranked()) {
                const std::size_t first = each.findings.ranksIn(rank++).front();

                QCOMPARE(each.told[first].supported, disagreement.isSupported());
            }
        }
    }

    void everySmallPictureSaysWhatTheTreesSay() {
        Random random(3);
        std::size_t withoutClade = 0;
        for (int trial = 0; trial < 300; ++trial) {
            const Case each = randomCase(trial, random);
            const Sides<std::vector<Clade>> clades = each.clades();
            for (const Finding& finding : each.told) {
                const FindingPicture picture = pictureOf(each.explanation, finding);
                QCOMPARE(faultOfRows(picture, finding, each, clades), "");
                QCOMPARE(faultOfEdges(picture, finding, clades), "");
                withoutClade += std::ranges::count(*picture.grouped.pair->trees.right.groups, false,
                                                   &LeafGroup::isClade);
            }
        }
        QVERIFY(withoutClade > 10);
    }

    void findingsAmongGroupsHoldMostOfEach() {
        Random random(4);
        std::size_t seen = 0;
        for (int trial = 0; trial < 200; ++trial) {
            const Case each = randomCase(trial, random);
            const Sides<std::vector<Clade>> clades = each.clades();
            const Trait trait = phylaOf(*each.pair);
            const std::vector<TaxonId> sizes = trait.sizes(Side::Left);
            for (const Finding& finding :
                 findingsAmong(trait, *each.explanation.disagreements, each.findings.strong(), 100)
                     .ranked) {
                QCOMPARE(faultOf(finding, each, clades), "");
                const FindingPicture picture = pictureOf(each.explanation, finding);
                QCOMPARE(faultOfRows(picture, finding, each, clades), "");
                QCOMPARE(faultOfEdges(picture, finding, clades), "");
                for (std::size_t role = 0; role < 3; ++role) {
                    const Taxa taxa = taxaOf(each.index(), finding.groups[role]);
                    std::set<ValueId> values;
                    for (TaxonId taxon = 0; taxon < each.pair->taxonCount(); ++taxon)
                        if (taxa[taxon])
                            values.insert((*trait.valueOf.left)[taxon]);
                    QCOMPARE(values.size(), 1U);
                    const ValueId value = *values.begin();
                    QVERIFY(2 * taxa.count() > sizes[value]);
                    QCOMPARE(finding.names[role].text(),
                             (taxa.count() < sizes[value] ? "most of " : "") +
                                 std::string((*trait.values)[value]));
                }
                ++seen;
            }
        }
        QVERIFY(seen > 100);
    }

    void straysAreThoseThatLowerTheDistance() {
        Random random(5);
        std::size_t seen = 0;
        const std::array strays{Sides<const char*>{"a", "a"}, Sides<const char*>{"(a,b)", "(b,a)"},
                                Sides<const char*>{"((a,b),c)", "(a,(b,c))"}};
        for (int trial = 0; trial < 240; ++trial) {
            const auto ladder = [&](Side side) {
                return ladderWith(strays[trial % 3][side], static_cast<int>(below(random, 12)), 12);
            };
            const auto onLadders = [&] {
                // Rooted at the stray, the left tree has it as its anchor.
                Tree left = parseTree(ladder(Side::Left));
                for (const NodeId leaf : leavesOf(left))
                    if (trial % 4 == 1 && left.name(leaf) == "a")
                        return matchTrees(
                            {rehungAtLeaf(left, leaf).tree, parseTree(ladder(Side::Right))});
                return matchTrees({left, parseTree(ladder(Side::Right))},
                                  {.rooted = trial % 8 == 3});
            };
            const Case each =
                trial % 2 == 0 ? randomCase(trial / 2, random) : Case(onLadders(), {});
            const std::vector<Stray> found = straysOf(each.index());
            std::map<std::string, std::size_t> byTaxa;
            for (const Stray& stray : found)
                byTaxa[taxaOf(each.index(), stray.taxa).to_string()] = stray.rfWithout;
            QVERIFY2(byTaxa == straysByTryingEach(*each.pair), qPrintable(QString::number(trial)));
            QVERIFY(std::ranges::is_sorted(found, {}, &Stray::rfWithout));
            seen += found.size();
        }
        QVERIFY(seen > 60);
    }

    void aTaxonThatMovesFarIsOneFindingAndAStray() {
        const Case each = caseOf(ladderWith("Sample", 2, 30), ladderWith("Sample", 20, 30));
        QCOMPARE(each.told.size(), 1U);
        QCOMPARE(each.told[0].names[each.told[0].mover].text(), "Sample");
        const std::vector<Stray> strays = straysOf(each.index());
        QCOMPARE(strays.size(), 1U);
        QCOMPARE(describe(strays[0], *each.explanation.names).text(),
                 "Sample alone accounts for 38 differing branches");
    }

    void aTangleTooLargeToSearchInFullSaysAtLeast() {
        const Case each = caseOf(ladderWith("Sample", 100, 6000), ladderWith("Sample", 5000, 6000));
        QCOMPARE(each.told.at(0).names[each.told[0].mover].text(), "Sample");
        QCOMPARE(headline(each.findings).text(),
                 "6,001 taxa · 18% of branches shared · at least 1 finding");
    }

    void aSentenceHasBothSupportsWithTheirKinds() {
        const Case each = caseOf("(((Horse,Pig)98,(Cat,Dog)100)100,Man);",
                                 "((Pig,(Horse,(Cat,Dog)1)0.9496)1,Man);");
        QCOMPARE(each.sentence(0),
                 "Horse is closer to Pig on the left (bootstrap 98), and to Cat + "
                 "Dog on the right (posterior 0.9496)");
        QVERIFY(!each.told[0].supported);
        const Findings lenient(each.explanation.disagreements,
                               strongSupportsOf(*each.pair, 0, {{}, {.level = 0.9}}));
        QCOMPARE(lenient.supportedCount().value(), 1U);
    }

    void theHeadlineLeadsWithWhatIsShared() {
        const auto line = [](const char* left, const char* right) {
            return headline(caseOf(left, right).findings).text();
        };
        QCOMPARE(line("((a,b),c);", "(c,(b,a));"),
                 "3 taxa · 100% of branches shared · no conflict: the trees have the same shape");
        QCOMPARE(
            line("(((a,b),c),d);", "((a,b,c),d);"),
            "4 taxa · 67% of branches shared · no conflict: the trees differ only in resolution");
        QCOMPARE(line("((a,b)90,c);", "((a,c),b);"), "3 taxa · 0% of branches shared · 1 finding");
        QCOMPARE(line("((a,b)90,c);", "((a,c)0.9,b);"),
                 "3 taxa · 0% of branches shared · 1 finding, none supported in both trees");
        QCOMPARE(line("(((a,b)70,c)9,((d,e)100,f)9);", "(((a,c)0.95,b)1,((d,f)0.94,e)1);"),
                 "6 taxa · 50% of branches shared · 1 finding supported in both trees");
    }

    void theTableIsSafeInASpreadsheet() {
        const Case each = caseOf("(('=x','@y')90,z);", "(('=x',z)0.8,'@y');");
        const std::string table = findingsAsTsv(each.index(), each.told, each.findings.strong());
        QCOMPARE(table.substr(table.find('\n') + 1),
                 "1\t'" + each.sentence(0) +
                     "\t'=x\t1\t'@y\t1\tz\t1\t90\tbootstrap (assumed)\t0.8\tposterior "
                     "(assumed)\tno\t1\t1\n");
    }

    void aSearchCanBeCancelled() {
        const Case each = caseOf("((a,b),c);", "((a,c),b);");
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, Findings(each.explanation.disagreements, {}, progress));
    }
};

REGRAFT_TEST(FindingsTest);

} // namespace findings_test

#include "findings_test.moc"
