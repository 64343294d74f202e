#include "engine/io/write.h"
#include "engine/sets/dissent.h"
#include "engine/sets/distance_matrix.h"
#include "engine/sets/majority_consensus.h"
#include "engine/sets/species_leaves.h"
#include "engine/sets/tree_map.h"
#include "engine/tree/restrict.h"
#include "engine/tree/rooting.h"
#include "tests/support/brute_splits.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <QTemporaryDir>
#include <QTest>

#include <fstream>

namespace sets_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

TreeSet setOf(const std::string& text) {
    return {TreeFile::fromBytes(text, "f"), "f"};
}

TreeSet setOf(const std::vector<Tree>& trees) {
    std::string text;
    for (const Tree& tree : trees)
        text += toNewick(tree) + '\n';
    return setOf(text);
}

/// Some interchanges away, and with each edge collapsed and each leaf dropped by these chances.
std::vector<Tree> relatives(const Tree& tree, std::size_t count, unsigned collapsePercent,
                            unsigned dropPercent, Random& random) {
    std::vector<Tree> trees;
    while (trees.size() < count) {
        const std::size_t interchanges = below(random, 5);
        const Tree other = afterInterchanges(tree, interchanges, random);
        std::vector<bool> marks(other.size());
        std::generate(marks.begin(), marks.end(),
                      [&] { return below(random, 100) < collapsePercent; });
        const Tree collapsed = withEdgesCollapsed(other, marks);
        std::generate(marks.begin(), marks.end(),
                      [&] { return below(random, 100) >= dropPercent; });
        marks.resize(collapsed.size());
        if (const Tree kept = restrictTo(collapsed, marks); kept.leafCount() >= 3)
            trees.push_back(kept);
    }
    return trees;
}

NameSet within(const NameSet& names, const NameSet& all, bool wanted = true) {
    NameSet found;
    for (const std::string& name : all)
        if (names.contains(name) == wanted)
            found.insert(name);
    return found;
}

NameSet asSplit(const NameSet& side, const NameSet& all) {
    return within(side, all, !side.contains(*all.begin()));
}

std::set<NameSet> innerSplits(const Tree& tree, const NameSet& names) {
    std::set<NameSet> splits;
    for (const auto& [split, length] : splitLengths(tree, names))
        if (split.size() >= 2 && split.size() + 2 <= names.size())
            splits.insert(split);
    return splits;
}

/// From the definitions, on sets of names.
EdgeCounts countedPlainly(const Tree& reference, NodeId edge, const std::vector<Tree>& trees) {
    const NodeId above = reference.parent(edge);
    std::array<std::vector<NameSet>, 2> ends;
    for (const NodeId child : reference.children(edge))
        ends[0].push_back(namesBelow(reference, child));
    for (const NodeId child : reference.children(above))
        if (child != edge)
            ends[1].push_back(namesBelow(reference, child));
    if (above != 0)
        ends[1].push_back(within(namesBelow(reference, above), namesBelow(reference, 0), false));
    EdgeCounts counts;
    for (const Tree& tree : trees) {
        const NameSet names = within(namesBelow(reference, 0), namesBelow(tree, 0));
        const auto present = [&](const NameSet& part) { return !within(part, names).empty(); };
        if (std::ranges::count_if(ends[0], present) < 2 ||
            std::ranges::count_if(ends[1], present) < 2)
            continue;
        const std::set<NameSet> splits = innerSplits(tree, names);
        const auto joins = [&](std::size_t part) {
            NameSet side = ends[0][part];
            side.insert(ends[1][0].begin(), ends[1][0].end());
            return ends[0].size() == 2 && ends[1].size() == 2 &&
                   splits.contains(asSplit(side, names));
        };
        const NameSet own = asSplit(namesBelow(reference, edge), names);
        ++(splits.contains(own) ? counts.concordant
           : joins(0)           ? counts.alternatives[0]
           : joins(1)           ? counts.alternatives[1]
           : std::ranges::all_of(splits,
                                 [&](const NameSet& split) { return compatible(split, own); })
               ? counts.unresolved
               : counts.conflicting);
    }
    std::ranges::sort(counts.alternatives, std::greater());
    return counts;
}

Concordance counted(const std::string& tree, const TreeSet& set, const SetOptions& options = {}) {
    return countConcordance(asReference(parseTree(tree), options.match), set, options);
}

NodeId edgeParting(const Concordance& concordance, const NameSet& side) {
    const Tree& tree = concordance.tree().tree;
    const NameSet all = namesBelow(tree, 0);
    NodeId edge = 1;
    while (edge < tree.size() && splitOf(tree, edge, all) != asSplit(side, all))
        ++edge;
    return edge;
}

QString complaintOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

} // namespace

class SetsTest : public QObject {
    Q_OBJECT

private slots:
    void concordanceFollowsItsDefinition() {
        Random random(1);
        for (unsigned round = 0; round < 150; ++round) {
            const Tree tree = randomTree({.leaves = 5 + round % 12}, random);
            const std::vector<Tree> trees =
                relatives(tree, 12, round % 3 * 15, round % 4 * 12, random);
            const Tree reference =
                relatives(tree, 1, round % 5 == 0 ? 30 : 0, round % 7 == 0 ? 10 : 0, random)
                    .front();
            if (reference.leafCount() < 4)
                continue;
            const TreeSet set = setOf(trees);
            const Concordance concordance = countConcordance(asReference(reference, {}), set, {});
            const Tree& anchored = concordance.tree().tree;
            const NameSet all = namesBelow(anchored, 0);
            for (NodeId edge = 2; edge < anchored.size(); ++edge) {
                if (anchored.isLeaf(edge))
                    continue;
                QCOMPARE(concordance.edges[edge], countedPlainly(anchored, edge, trees));
                if (round % 4 != 1)
                    continue;
                // Each dissenting tree has a rival, and each rival all its trees.
                std::set<std::size_t> dissenting;
                for (const Rival& rival : rivalsOf(concordance, edge, set, {})) {
                    NameSet side;
                    for (TaxonId taxon = 0; taxon < rival.side.size(); ++taxon)
                        if (rival.side[taxon])
                            side.emplace(concordance.reference->name(taxon));
                    QVERIFY(!compatible(asSplit(side, all), splitOf(anchored, edge, all)));
                    std::vector<std::size_t> having;
                    for (std::size_t index = 0; index < trees.size(); ++index) {
                        const NameSet names = within(all, namesBelow(trees[index], 0));
                        if (countedPlainly(anchored, edge, {trees[index]}).against() > 0 &&
                            innerSplits(trees[index], names).contains(asSplit(side, names)) &&
                            !compatible(asSplit(side, names),
                                        asSplit(namesBelow(anchored, edge), names)))
                            having.push_back(index);
                    }
                    QCOMPARE(rival.trees, having);
                    dissenting.insert(having.begin(), having.end());
                }
                QCOMPARE(dissenting.size(), concordance.edges[edge].against());
            }
        }
    }

    void consensusHasTheSplitsOfTheMajority() {
        Random random(2);
        for (unsigned round = 0; round < 120; ++round) {
            const Tree tree = randomTree({.leaves = 4 + round % 14,
                                          .shape = round % 2 == 0 ? Shape::Ladder : Shape::Uniform},
                                         random);
            const std::vector<Tree> trees =
                relatives(tree, 1 + round % 10, round % 3 * 10, 0, random);
            const NameSet all = namesBelow(tree, 0);
            const double threshold = std::array{50, 75, 100}[round % 7 % 3];
            std::map<NameSet, double> wanted;
            for (const Tree& each : trees)
                for (const NameSet& split : innerSplits(each, all))
                    ++wanted[split];
            const auto count = static_cast<double>(trees.size());
            std::erase_if(wanted, [&](const auto& entry) {
                return 2 * entry.second <= count || 100 * entry.second < threshold * count;
            });
            const Tree consensus = majorityConsensus(setOf(trees), {}, threshold).tree;
            std::map<NameSet, double> found;
            for (NodeId node = 1; node < consensus.size(); ++node)
                if (!consensus.isLeaf(node))
                    found[splitOf(consensus, node, all)] +=
                        std::round(consensus.supports(node)[0] * count);
            QCOMPARE(namesBelow(consensus, 0), all);
            QCOMPARE(found, wanted);
        }
    }

    void distancesAreThoseOfEachPairOnItsCommonTaxa() {
        Random random(3);
        for (unsigned round = 0; round < 60; ++round) {
            const Tree tree = randomTree({.leaves = 5 + round % 11}, random);
            const std::vector<Tree> trees =
                relatives(tree, 9, round % 2 * 20, std::array{0U, 3U, 30U}[round % 3], random);
            const TreeSet set = setOf(trees);
            const DistanceMatrix matrix(set, set.afterBurnIn(0), {});
            for (std::size_t cell = 0; cell < trees.size() * trees.size(); ++cell) {
                const std::size_t row = cell / trees.size();
                const std::size_t column = cell % trees.size();
                const NameSet names =
                    within(namesBelow(trees[row], 0), namesBelow(trees[column], 0));
                std::optional<NodeId> wanted;
                if (names.size() >= 4) {
                    std::vector<NameSet> differing;
                    std::ranges::set_symmetric_difference(innerSplits(trees[row], names),
                                                          innerSplits(trees[column], names),
                                                          std::back_inserter(differing));
                    wanted = static_cast<NodeId>(differing.size());
                }
                QCOMPARE(matrix.rf(row, column), wanted);
            }
        }
    }

    void aFaultyTreeIsLeftOutAndIsNoDissent() {
        const TreeSet set =
            setOf("((A,B),C,(D,E));\n((A,C):x,B,(D,E));\n((A,C),A,(D,E));\n((A,B),C,(D,E));\n");
        const Concordance concordance = counted("((A,B),C,(D,E));", set);
        QCOMPARE(concordance.report.trees, 2U);
        QCOMPARE(concordance.report.faulty.size(), 2U);
        QVERIFY(concordance.report.warnings.back().text().starts_with(
            "faulty trees were left out: 2 (numbers 2, 3)"));
        QCOMPARE(concordance.edges[edgeParting(concordance, {"A", "B"})], EdgeCounts{2});
        QCOMPARE(toNewick(majorityConsensus(set, {}, 50).tree), "(A,B,(C,(D,E)1)1);");
        std::string table;
        DistanceMatrix(set, {0, 1, 3}, {}).writeTsv([&](std::string_view line) { table += line; });
        QCOMPARE(table, "tree\t1\t2\t4\n1\t0\tNA\t0\n2\tNA\tNA\tNA\n4\t0\tNA\t0\n");
        QVERIFY(complaintOf([] {
                    counted("((A,B),C,D);", setOf("(A,A,B,C);(A,B,B,C);"));
                }).contains("no tree of the set"));
    }

    void theThresholdTheBurnInAndTheRootApplyToTheSet() {
        const TreeSet set =
            setOf("((A,C)99,B,D);((A,C)40,B,D);((A,B)90,(C,D)90);(A,(B,(C,D)95)95);");
        const auto countsWith = [&](const SetOptions& options) {
            const Concordance concordance = counted("((A,B)10,(C,D)10);", set, options);
            return concordance.edges[edgeParting(concordance, {"A", "B"})];
        };
        QCOMPARE(countsWith({}), (EdgeCounts{2, {2, 0}}));
        QCOMPARE(countsWith({.weak = {70}}), (EdgeCounts{2, {1, 0}, 0, 1}));
        QCOMPARE(countsWith({.burnInPercent = 50}), EdgeCounts{2});
        QCOMPARE(countsWith({.match = {.rooted = true}, .burnInPercent = 50}),
                 (EdgeCounts{1, {1, 0}}));
        QCOMPARE(toNewick(majorityConsensus(setOf("(A,(B,(C,D)));(A,(B,(D,C)));((A,B),(C,D));"),
                                            {.match = {.rooted = true}}, 50)
                              .tree),
                 "(A,(B,(C,D)1)0.666667);");
    }

    void aConsensusSaysWhatItDidAboutDifferentTaxa() {
        std::string text = "((A,B),C,D);";
        for (int tree = 0; tree < 10; ++tree)
            text += "((A,B),C,(D,E));";
        const Consensus oneOdd = majorityConsensus(setOf(text), {}, 50);
        QCOMPARE(oneOdd.tree.leafCount(), 5U);
        QCOMPARE(oneOdd.report.faulty.size(), 1U);
        const Consensus restricted =
            majorityConsensus(setOf("((A,B),C,(D,E));((A,B),C,(D,F));"), {}, 50);
        QCOMPARE(toNewick(restricted.tree), "(A,B,(C,D)1);");
        QVERIFY(restricted.report.warnings.back().text().ends_with("only 4 of the 6"));
        QVERIFY(complaintOf([] {
                    majorityConsensus(setOf("((A,B),C,D);((A,B),C,E);"), {}, 50);
                }).contains("these have 3"));
    }

    void aStrayTaxonGetsTheBlame() {
        const TreeSet set =
            setOf("((A,B),(C,D),((E,F),(G,(H,X))));((A,B),(C,D),((E,(F,X)),(G,H)));");
        const Concordance concordance = counted("(((A,X),B),(C,D),((E,F),(G,H)));", set);
        const StrayTaxa strays = findStrayTaxa(concordance, set, {});
        QCOMPARE(concordance.reference->name(strays.ranked.front().taxon), "X");
        QVERIFY(strays.ranked.front().share > 0.7 && !strays.isSample);
    }

    void aMapKeepsDistancesThatFitAPlane() {
        // Each tree has one more edge, so the trees lie on a line.
        const TreeSet set =
            setOf("(A,B,C,D,E,F);((A,B),C,D,E,F);(((A,B),C),D,E,F);((((A,B),C),D),E,F);(A,B);");
        const TreeMap map = mapOfTrees(set, {}, 10);
        QCOMPARE(map.points.size(), 4U);
        QVERIFY(!map.isNormalized);
        for (std::size_t at = 0; at < map.points.size(); ++at)
            QVERIFY(std::hypot(map.points[at].at[0] - (static_cast<double>(at) - 1.5),
                               map.points[at].at[1]) < 1e-6);
        QCOMPARE(mapOfTrees(set, {}, 3).points.size(), 3U);
    }

    void aMatrixTooLargeIsRefusedBeforeAnyTreeIsRead() {
        QVERIFY(complaintOf([] {
                    DistanceMatrix(setOf("(A,B,C,D);"), std::vector<std::size_t>(3'000'000), {});
                }).contains("more memory"));
    }

    void aFolderGivesOneTreeFileForEachGene() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.path().toStdString();
        for (const char* name : {"g10.treefile", "g2.treefile", "g2.contree", ".hidden.treefile"})
            std::ofstream(path / name) << "((A,B),C,D);";
        std::ofstream(path / "g2.log") << "Finished.";
        std::ofstream(path / "g3.treefile").flush();
        const TreeSet set = TreeSet::open({path}, {});
        QCOMPARE(set.size(), 3U);
        QCOMPARE(set.treeName(0) + ' ' + set.treeName(2), "g2.treefile g10.treefile");
        QVERIFY(set.warnings().front().text().find("2 (g2.contree, g2.log)") != std::string::npos);
        QCOMPARE(counted("((A,B),C,D);", set).report.faulty.front().index, 1U);
    }

    void aFolderOfAProgramGivesWhatItsOwnerMeans() {
        const auto filesOf = [](const QString& names, FolderRule rule = FolderRule::ByProgram) {
            const QTemporaryDir folder;
            for (const QString& name : names.split(' '))
                std::ofstream(folder.filePath(name).toStdString()) << "((A,B),C,D);";
            std::vector<Message> warnings;
            QStringList found;
            for (const auto& path : treeFilesIn(folder.path().toStdString(), rule, warnings))
                found << QString::fromStdString(path.filename().string());
            return found.join(' ') + (warnings.empty() ? "" : " !");
        };
        const QString raxml =
            "RAxML_bestTree.a RAxML_bipartitions.a RAxML_bootstrap.a RAxML_info.a "
            "RAxML_bestTree.b RAxML_result.b RAxML_result.c";
        QCOMPARE(filesOf(raxml), "RAxML_bestTree.b RAxML_bipartitions.a RAxML_result.c !");
        QCOMPARE(filesOf(raxml, FolderRule::ByEnding).count(' '), 6);
        QCOMPARE(filesOf("a.raxml.bestTree a.raxml.support a.raxml.mlTrees b.raxml.bestTree"),
                 "a.raxml.support b.raxml.bestTree !");
        QCOMPARE(
            filesOf("x.nex x.nex.con.tre x.nex.run1.p x.nex.run1.t x.nex.run2.t x.nex.trprobs"),
            "x.nex.run1.t x.nex.run2.t !");
        QCOMPARE(filesOf("a.con.tre a.run1.t a.run2.t b.con.tre b.run1.t"),
                 "a.con.tre b.con.tre !");
        QCOMPARE(filesOf("run.mcc.tre run.trees run.log"), "run.trees !");
        QCOMPARE(filesOf("a.tre b.trees"), "a.tre b.trees");
    }

    void aBurnInThatDropsNothingSaysSo() {
        QVERIFY(majorityConsensus(setOf("((A,B),C,D);"), {.burnInPercent = 50}, 50)
                    .report.warnings.back()
                    .text()
                    .starts_with("the burn-in left out no tree"));
    }

    void copiesCountAlikeHoweverATreeIsWritten() {
        Random random(4);
        int merged = 0;
        int scattered = 0;
        for (unsigned round = 0; round < 300; ++round) {
            const Tree plain = relatives(randomTree({.leaves = 7 + round % 4}, random), 1,
                                         round % 2 * 30, 0, random)
                                   .front();
            Renaming copies;
            const NameSet names = namesBelow(plain, 0);
            NameSet ofX;
            for (const std::string& name : names)
                if (ofX.size() < 2 + round % 2)
                    copies[matchingKey(*ofX.insert(name).first)] = "X";
            // The copies stand for their species exactly if it makes no difference which one stays.
            std::set<std::set<NameSet>> outcomes;
            for (const std::string& kept : ofX) {
                std::vector<bool> keep(plain.size());
                for (const NodeId leaf : leavesOf(plain))
                    keep[leaf] =
                        !ofX.contains(std::string(plain.name(leaf))) || plain.name(leaf) == kept;
                const Tree one = withLeavesRenamed(restrictTo(plain, keep), copies);
                outcomes.insert(innerSplits(one, namesBelow(one, 0)));
            }
            const bool isClade =
                std::ranges::all_of(innerSplits(plain, names), [&](const NameSet& split) {
                    return compatible(split, asSplit(ofX, names));
                });
            for (NodeId edge = 1; edge < plain.size(); ++edge) {
                const Tree written = withLeavesRenamed(rerooted(plain, {edge, 0.5}), copies);
                const MergedCopies result = withCopiesMerged(written, false);
                QCOMPARE(result.scattered.empty(), isClade);
                if (isClade)
                    QVERIFY(outcomes == std::set<std::set<NameSet>>{
                                            innerSplits(result.tree, namesBelow(result.tree, 0))});
            }
            ++(isClade ? merged : scattered);
        }
        QVERIFY(merged > 10 && scattered > 10);
    }

    void genesAndIndividualsCountAsTheirSpecies() {
        const std::string species = "((Aa_bus_K1,Aa_bus),Cc_dus,(Ee_fus,Gg_hus));";
        const TreeSet set =
            setOf("(((Aa_bus_K1_1,Aa_bus_K1_2),Aa_bus_7),Cc_dus_1,(Ee_fus_1,Gg_hus@9));"
                  "((Aa_bus_K1_1,Cc_dus_1),Aa_bus_7,(Ee_fus_1,Gg_hus_1));"
                  "((Aa_bus_K1_1,Aa_bus_7),Cc_dus_1,((Ee_fus_1,Aa_bus_8),Gg_hus_1));");
        const Concordance byName = counted(species, set, {.links = {.speciesBy = "name:species"}});
        QCOMPARE(byName.edges[edgeParting(byName, {"Aa_bus_K1", "Aa_bus"})],
                 (EdgeCounts{1, {1, 0}}));
        QVERIFY(byName.report.warnings.back().text().ends_with("no clade: 1 (such as Aa_bus)"));
        QVERIFY(complaintOf([&] { counted(species, set); }).contains("no tree of the set has two"));

        const auto links = std::make_shared<const Links>(
            Links{{"A", "a1"}, {"A", "a2"}, {"B", "b"}, {"C", "c"}, {"D", "d"}});
        QCOMPARE(toNewick(majorityConsensus(setOf("(((a1,a2),b),c,d);((a2,b),d,c);"),
                                            {.links = {links}}, 50)
                              .tree),
                 "(A,B,(C,D)1);");
        QVERIFY(complaintOf([] {
                    DistanceMatrix(setOf("(A,B,C,D);(E,F,G,H);"), {0, 1}, {});
                }).contains("no two trees"));
    }

    void aTreeCountsAsOftenAsItsWeightSays() {
        Random random(5);
        for (unsigned round = 0; round < 40; ++round) {
            const Tree tree = randomTree({.leaves = 5 + round % 8}, random);
            std::string weighted;
            std::string repeated;
            double total = 0;
            for (const Tree& each : relatives(tree, 5, 10, 0, random)) {
                const std::size_t copies = weighted.empty() ? 6 : 1 + below(random, 5);
                weighted += "[&U] [&W " + std::to_string(copies) + "/7] " + toNewick(each) + '\n';
                for (std::size_t copy = 0; copy < copies; ++copy, ++total)
                    repeated += toNewick(each) + '\n';
            }
            const auto shape = [](const std::string& text) {
                const Tree consensus = majorityConsensus(setOf(text), {}, 50).tree;
                return innerSplits(consensus, namesBelow(consensus, 0));
            };
            QCOMPARE(shape(weighted), shape(repeated));
            const Concordance byWeight = counted(toNewick(tree), setOf(weighted));
            const Concordance byCount = counted(toNewick(tree), setOf(repeated));
            for (NodeId edge = 0; edge < byCount.edges.size(); ++edge)
                QVERIFY(std::abs(byWeight.shares()[edge].concordant / 1e6 -
                                 byCount.edges[edge].concordant / total) < 2e-6);
            QVERIFY(counted(toNewick(tree), setOf(weighted), {.ignoresWeights = true})
                        .weighted.empty());
        }
    }

    void aConsensusHasMeanLengths() {
        const TreeSet set =
            setOf("((A:1,B:2):1,(C:1,D:1):2);((A:3,B:2):5,C:1,D:4);((A:2,C:1):9,B:2,D);");
        QCOMPARE(toNewick(majorityConsensus(set, {}, 50).tree), "(A:2,B:2,(C:1,D:2.5)0.666667:4);");
        QCOMPARE(toNewick(majorityConsensus(
                              setOf("(A:1,(B:1,(C:1,D:1):2):4);(A:3,(B:1,(C:1,D:1):4):2);"),
                              {.match = {.rooted = true}}, 50)
                              .tree),
                 "(A:2,(B:1,(C:1,D:1)1:3)1:3);");
    }

    void aSetWithoutAConsensusHasACentralTree() {
        QCOMPARE(
            mostCentralTree(
                setOf("(((A,C),B),D,(E,F));(((A,B),C),D,(E,F));(((A,B),C),E,(D,F));((A,B),C,G);"),
                {})
                .index,
            1U);
    }

    void theCountsBecomeLabels() {
        const Concordance concordance =
            counted("((A,B)5,C,D);", setOf("((A,B),C,D);((A,C),B,D);((A,B),D,C);(A,B,C);"));
        QCOMPARE(toNewick(labelledWithCounts(concordance)),
                 "(C,D,(A,B)5/66.67[&&NHX:gCF_N=2:gDF1_N=1:gDF2_N=0:gDFP_N=0:gN=3]);");
    }
};

REGRAFT_TEST(SetsTest);

} // namespace sets_test

#include "sets_test.moc"
