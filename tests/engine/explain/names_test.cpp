#include "engine/explain/story/group_namer.h"
#include "engine/explain/story_with_names.h"
#include "engine/io/tree_file.h"
#include "engine/layout/chosen_groups.h"
#include "engine/layout/plan_animation.h"
#include "engine/layout/row_names.h"
#include "engine/tree/tree_builder.h"
#include "tests/support/brute_splits.h"
#include "tests/support/random_steps.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace names_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

/// A pair with its labels and names, made as the programs make them.
struct NamedPair {
    NamedPair(const Sides<Tree>& trees, const std::string& table = {}, bool rooted = false,
              const OwnNames& own = {})
        : pair(std::make_shared<MatchedPair>(matchTrees(trees, {.rooted = rooted}))),
          traits(pair,
                 table.empty() ? nullptr
                               : std::make_shared<const TraitTable>(
                                     traitsIn(parseTable(table, "f"), {trees, {}}).table),
                 {}),
          labels(applyLabels(*pair, traits, automaticLabels)),
          explanation(explainPair(pair,
                                  {pair->trees.left.writtenRoot, pair->trees.right.writtenRoot}, 0,
                                  own, Progress::unwatched(), &traits)) {}

    const GroupNames& names() const { return *explanation.names; }

    /// One branch for each taxon; with `complement`, for each taxon that the set lacks.
    TaxonSet setOf(const NameSet& members, Side side = Side::Left, bool complement = false) const {
        TaxonSet set{.complement = complement};
        for (TaxonId taxon = pair->rooted ? 1 : 0; taxon < pair->taxonCount(); ++taxon)
            if (members.contains(std::string(pair->name(taxon))) != complement)
                set.branches.push_back({side, pair->trees[side].leafOf[taxon]});
        return set;
    }
    std::string nameOf(const NameSet& members) const {
        return names().withSize(setOf(members)).text();
    }

    std::shared_ptr<MatchedPair> pair;
    TaxonTraits traits;
    std::optional<TraitSource> labels;
    Explanation explanation;
};

NamedPair namedAlone(const char* newick, const std::string& table = {}, const OwnNames& own = {}) {
    return {{parseTree(newick), parseTree(newick)}, table, true, own};
}

std::string wordFor(NodeId number, const char* ending) {
    return std::string{static_cast<char>('A' + number % 26), static_cast<char>('a' + number / 26)} +
           ending;
}

/// Two trees whose genera and families follow the left one roughly, and what each word stands for.
struct Fauna {
    Sides<Tree> trees;
    std::string table = "leaf,kin\n";
    std::map<std::string, NameSet> meaning;
    NameSet all;
};

Fauna randomFauna(NodeId leaves, Random& random) {
    const Tree shape = randomTree({leaves, Shape::Shallow, below(random, 2) * 0.25}, random);
    Fauna fauna;
    TreeBuilder builder;
    NodeId genus = 0;
    NodeId family = 0;
    for (NodeId node = 0; node < shape.size(); ++node) {
        builder.add(shape.parent(node));
        if (!shape.isLeaf(node)) {
            genus += below(random, 4) == 0 ? 1 : 0;
            family += below(random, leaves / 4) == 0 ? 1 : 0;
            if (node > 0 && below(random, 12) == 0)
                builder.setName(node, wordFor(node, "morpha"));
            continue;
        }
        const std::string name = wordFor(genus, "us_nova_") + std::string(shape.name(node));
        const std::string kin = below(random, 40) == 0 ? "" : wordFor(family, "idae");
        builder.setName(node, name);
        fauna.table.append(name).append(",").append(kin).append("\n");
        for (const std::string& word : {name, wordFor(genus, "us"), wordFor(genus, "us_nova"), kin})
            fauna.meaning[word].insert(name);
        fauna.all.insert(name);
    }
    fauna.trees.left = std::move(builder).finish();
    for (NodeId node = 1; node < shape.size(); ++node)
        fauna.meaning[std::string(fauna.trees.left.name(node))] =
            namesBelow(fauna.trees.left, node);
    const Tree moved = afterInterchanges(fauna.trees.left, leaves / 3, random);
    TreeBuilder right;
    for (NodeId node = 0; node < moved.size(); ++node)
        right.setName(right.add(moved.parent(node)), moved.isLeaf(node) ? moved.name(node) : "");
    fauna.trees.right = std::move(right).finish();
    fauna.meaning["all taxa"] = fauna.all;
    return fauna;
}

NameSet without(const NameSet& names, const NameSet& others) {
    NameSet rest;
    std::ranges::set_difference(names, others, std::inserter(rest, rest.end()));
    return rest;
}

/// Both sides of every edge.
std::set<NameSet> sidesOf(const Tree& tree, const NameSet& all) {
    std::set<NameSet> sides;
    for (NodeId node = 1; node < tree.size(); ++node)
        sides.insert({namesBelow(tree, node), without(all, namesBelow(tree, node))});
    return sides;
}

/// Reads a name as a user would, and holds it against the group.
bool isTrueOf(QString name, const NameSet& group, const Fauna& fauna) {
    if (const QString size = QStringLiteral(" (%1)").arg(group.size()); name.endsWith(size))
        name.chop(size.size());
    else if (name.count(" + ") + 1 != std::ssize(group))
        return false;
    const auto taxa = [&](const QString& word) { return fauna.meaning.at(word.toStdString()); };
    const auto inGroup = [&](const QString& word) {
        return taxa(word).size() - without(taxa(word), group).size();
    };
    const auto holdsEnd = [&](const QString& word) {
        return 5 * inGroup(word) >= 4 * taxa(word).size();
    };
    const auto holdsAll = [&](const QString& word) {
        return 20 * inGroup(word) >= 19 * taxa(word).size();
    };
    const auto holdsMost = [&](const QString& word) {
        return 2 * inGroup(word) > taxa(word).size();
    };
    if (name.startsWith("mainly "))
        return holdsMost(name.mid(7)) && 5 * inGroup(name.mid(7)) >= 4 * group.size();
    if (const QStringList words = name.split(" around "); words.size() == 2)
        return holdsEnd(words[1]) && 20 * inGroup(words[0]) >= 19 * group.size() &&
               !holdsMost(words[0]);
    if (const QStringList words = name.split(" to "); words.size() == 2)
        return words[0] != words[1] && holdsEnd(words[0]) && holdsEnd(words[1]);
    NameSet untold = group;
    for (const QString& part : name.split(" + ")) {
        const QString word = QString(part).remove("most of ");
        // A list of taxa allows for no stragglers.
        const bool isWhole = part == name ? holdsAll(word) : inGroup(word) == taxa(word).size();
        if (word == part ? !isWhole : isWhole || !holdsMost(word))
            return false;
        untold = without(untold, taxa(word));
    }
    return name.contains(" + ") ? untold.empty() : 20 * untold.size() <= group.size();
}

QString inWords(const Message& message) {
    return QString::fromStdString(message.text());
}

NameSet namesBeyond(const MatchedPair& pair, const Replay& tree, NodeId node, NodeId from) {
    NameSet names;
    if (tree.taxon(node) != noTaxon)
        names.emplace(pair.name(tree.taxon(node)));
    for (const NodeId next : neighboursOf(tree, node))
        if (next != from)
            names.merge(namesBeyond(pair, tree, next, node));
    return names;
}

/// For each move of a plan of transfers, the names of the leaves that it moves.
std::vector<NameSet> movedBy(const MatchedPair& pair, const Plan& plan, const Story& story) {
    std::vector<NameSet> moved;
    Replay replay(pair.trees.left);
    std::size_t applied = 0;
    for (const Move& move : story.moves) {
        while (applied <= move.step)
            replay.apply(plan, applied++);
        const Transfer& step = plan.transfers[move.step];
        const NodeId fork = move.landsOnNode ? step.path.back() : step.newNode;
        moved.push_back(move.rehung ? namesBeyond(pair, replay, fork, step.subtree)
                                    : namesBeyond(pair, replay, step.subtree, fork));
    }
    return moved;
}

/// The label of the first of some leaves, given a table with a species for each.
std::string firstLabel(const QString& leaves, const QString& species,
                       const char* heading = "name") {
    const QStringList names = leaves.split(' ');
    const QStringList values = species.split(',');
    QString table = QStringLiteral("leaf,%1\n").arg(heading);
    for (qsizetype at = 0; at < names.size(); ++at)
        table += names[at] + ',' + values[at % values.size()] + '\n';
    const NamedPair named =
        namedAlone(qPrintable('(' + names.join(',') + ");"), table.toStdString());
    return named.nameOf({names[0].toStdString()});
}

} // namespace

class NamesTest : public QObject {
    Q_OBJECT
private slots:
    void namesComeInTheOrderOfChoice() {
        const char* tree = "((((Pica_a,Pica_b),(Corvus_a,Corvus_b,Corvus_c))Corvids,(x1,(x2,x3))),"
                           "((Cat,Dog),((Alpaca,Pig),(Dolphin,Cow))));";
        const NamedPair plain = namedAlone(tree);
        const NameSet corvids{"Pica_a", "Pica_b", "Corvus_a", "Corvus_b", "Corvus_c"};
        QCOMPARE(plain.nameOf(corvids), "Corvids (5)");
        QCOMPARE(plain.nameOf({"Pica_a", "Pica_b"}), "Pica (2)");
        QCOMPARE(plain.nameOf({"Cat", "Dog"}), "Cat + Dog");
        QCOMPARE(plain.nameOf({"x1", "x2", "x3"}), "x1 + x2 + x3");
        QCOMPARE(plain.nameOf({"Alpaca", "Pig", "Dolphin", "Cow"}), "Alpaca to Cow (4)");
        QCOMPARE(plain.nameOf(without(corvids, {"Pica_a"})), "most of Corvids (4)");

        const NamedPair withTable =
            namedAlone(tree,
                       "leaf,kin\nPica_a,Crows\nPica_b,Crows\nCorvus_a,Crows\nCorvus_b,Crows\n"
                       "Corvus_c,Crows\nCat,Carnivora\nDog,Carnivora\nx1,Exes\nx2,Exes\nx3,Exes\n",
                       {{keyOfName("x1") + keyOfName("x2") + keyOfName("x3"), "Mine"}});
        QCOMPARE(withTable.nameOf(corvids), "Corvids (5)");
        QCOMPARE(withTable.nameOf({"Cat", "Dog"}), "Carnivora (2)");
        QCOMPARE(withTable.nameOf({"x1", "x2", "x3"}), "Mine (3)");
    }

    void aFieldOfTheNamesMayNameAGroup() {
        const NamedPair flu =
            namedAlone("((E1|B3.2,(E2|B3.2,E3|B3.2)),((E4|A1,E5|A1),(E6|A1,E7|A1)));");
        QCOMPARE(flu.nameOf({"E1|B3.2", "E2|B3.2", "E3|B3.2"}), "B3.2 (3)");
    }

    void aLineageWithoutRankIsNamedByItsLeaves() {
        const NameSet division{"candidate_division_NC10_a1", "candidate_division_NC10_b2"};
        QCOMPARE(namedAlone("((candidate_division_NC10_a1,candidate_division_NC10_b2),(candidate_"
                            "division_KSB1_c3,x),y);")
                     .nameOf(division),
                 "candidate_division_NC10 (2)");
    }

    void aLabelOnSeveralNodesNamesNone() {
        QCOMPARE(namedAlone("((a,b)loss,(c,d)loss,(e,f)Owls);").nameOf({"a", "b"}), "a + b");
    }

    void everyNameIsTrueAndTheSameHoweverItsGroupIsGiven() {
        Random random(1);
        std::set<std::pair<NameSource, NameFit>> kinds;
        for (NodeId round = 0; round < 15; ++round) {
            const Fauna fauna = randomFauna(round < 14 ? 8 + 2 * round : 110, random);
            const NamedPair named(fauna.trees, fauna.table, round % 2 == 0);
            const NamedPair swapped({fauna.trees.right, fauna.trees.left}, fauna.table,
                                    round % 2 == 0);
            std::set<NameSet> groups = sidesOf(fauna.trees.left, fauna.all);
            groups.merge(sidesOf(fauna.trees.right, fauna.all));
            for (const NameSet& group : std::set(groups))
                groups.insert(
                    without(group, {*std::next(group.begin(), below(random, group.size()))}));
            groups.erase(NameSet());
            for (const NameSet& group : groups) {
                const std::string name = named.nameOf(group);
                QVERIFY2(isTrueOf(name.c_str(), group, fauna), name.c_str());
                const TaxonSet byOthers = named.setOf(group, Side::Right, true);
                QCOMPARE(named.names().withSize(byOthers).text(), name);
                QCOMPARE(swapped.nameOf(group), name);
                const GroupName kind = named.names().nameWithSource(byOthers);
                kinds.emplace(kind.source, kind.fit);
            }
            for (const Side side : bothSides)
                for (NodeId edge = 2; edge < named.pair->trees[side].tree.size(); ++edge)
                    QCOMPARE(named.names().withSize({{{side, edge}}}).text(),
                             named.nameOf(namesBelow(named.pair->trees[side].tree, edge)));
        }
        for (const NameSource source :
             {NameSource::File, NameSource::Trait, NameSource::SharedPart})
            for (const NameFit fit : {NameFit::Whole, NameFit::Most, NameFit::Part})
                QVERIFY(kinds.contains({source, fit}));
    }

    void theEndsOfASpanHaveTheCladeAsTheirCommonAncestor() {
        Random random(2);
        for (NodeId round = 0; round < 20; ++round) {
            const Tree left = randomTree({6 + 2 * round, Shape::Uniform, round % 3 * 0.2}, random);
            const Sides<Tree> trees{left, afterInterchanges(left, round, random)};
            const NamedPair named(trees);
            for (const Side side : bothSides) {
                const std::set<NameSet> clades = sidesOf(trees[side], namesBelow(left, 0));
                for (const NameSet& clade : clades) {
                    if (clade.size() < 4)
                        continue;
                    const QStringList words = QString(named.nameOf(clade).c_str()).split(' ');
                    const NameSet ends{words[0].toStdString(), words[2].toStdString()};
                    QCOMPARE(std::ranges::count_if(clades,
                                                   [&](const NameSet& inner) {
                                                       return std::ranges::includes(inner, ends) &&
                                                              std::ranges::includes(clade, inner);
                                                   }),
                             1);
                }
            }
        }
    }

    void stepsUseTheSameNames() {
        Random random(3);
        for (NodeId round = 0; round < 30; ++round) {
            const Fauna fauna = randomFauna(10 + 2 * round, random);
            const NamedPair named(fauna.trees, fauna.table, round % 2 == 0);
            // Random steps make groups that are clades of neither tree.
            Plan plan;
            for (Replay replay(named.pair->trees.left); plan.size() < 30;)
                replay.apply(plan.transfers.emplace_back(randomTransfer(replay, 1, false, random)));
            const Story story = tellStoryWithNames(named.explanation.names, plan);
            const std::vector<NameSet> moved = movedBy(*named.pair, plan, story);
            for (std::size_t move = 0; move < moved.size(); ++move)
                QCOMPARE(describe(*named.pair, story.moves[move].moved).text(),
                         named.nameOf(moved[move]));
        }
    }

    void aGroupInTooManyPiecesIsToldByItsSpan() {
        const NamedPair named = namedAlone("((Pica_a,Pica_b,Pica_c,Pica_d,x),y);");
        const AnchoredTree& tree = named.pair->trees.left;
        const NodeId stranger = named.setOf({"x"}).branches[0].edge;
        const NodeId polytomy = tree.tree.parent(stranger);
        const story::Part magpies{polytomy, tree.tree.parent(polytomy), stranger};
        const story::SplitTracker tracker(tree, {});
        for (const std::size_t pieces : {4, 3}) {
            GroupNamer namer(named.explanation.names, {}, pieces);
            namer.remember(tracker, magpies);
            QCOMPARE(
                namer.nameOf(*named.pair, {.size = 4, .key = tracker.sum(magpies).hash}).text(),
                pieces == 4 ? "Pica (4)" : "Pica_a to Pica_b (4)");
        }
    }

    void stepsAmongGroupsNameAllTheTaxaThatMove() {
        Random random(4);
        std::size_t ofSeveralRows = 0;
        for (NodeId round = 0; round < 10; ++round) {
            const Fauna fauna = randomFauna(150, random);
            const NamedPair named(fauna.trees, fauna.table, round % 2 == 0);
            const IndexedPair& index = *named.explanation.index;
            const GroupedPair backbone = groupedPair(named.explanation, *backboneGroups(index, {}),
                                                     {}, Progress::unwatched());
            const MatchedPair& pair = *backbone.pair;
            std::map<std::string, NameSet> taxaOfRow;
            for (TaxonId taxon = 0; taxon < backbone.groupOf.size(); ++taxon)
                if (backbone.groupOf[taxon] != noTaxon)
                    taxaOfRow[std::string(pair.name(backbone.groupOf[taxon]))].emplace(
                        index.pair->name(taxon));
            QCOMPARE(taxaOfRow.size(), pair.commonLeaves());

            const Plan plan = makePlan(pair, {.method = Method::Contract});
            const Story story =
                tellStoryOfGroups(named.explanation.names, pair, backbone.groups, plan);
            const std::vector<NameSet> moved = movedBy(pair, plan, story);
            for (std::size_t move = 0; move < moved.size(); ++move) {
                if (moved[move].size() == 1)
                    continue;
                NameSet taxa;
                for (const std::string& row : moved[move])
                    taxa.merge(NameSet(taxaOfRow.at(row)));
                QCOMPARE(describe(pair, story.moves[move].moved).text(), named.nameOf(taxa));
                ++ofSeveralRows;
            }
        }
        QVERIFY(ofSeveralRows > 0);
    }

    void foldedRowsUseTheSameNamesAndNoneTwice() {
        Random random(5);
        std::size_t foldedRows = 0;
        for (NodeId round = 0; round < 12; ++round) {
            const Fauna fauna = randomFauna(60, random);
            const NamedPair named(fauna.trees, fauna.table, round % 2 == 0);
            const MatchedPair& pair = *named.pair;
            const Comparison comparison = compareTrees(pair);
            const Trait kin = named.traits.resolve(named.traits.ofLeaves().require("kin"));
            const bool byKin = round % 3 == 0;
            const auto plan =
                std::make_shared<const Plan>(makePlan(pair, {.method = Method::Contract}));
            const auto story = std::make_shared<const Story>(tellStory(pair, *plan));
            PlanAnimation animation(
                std::make_shared<const Tanglegram>(
                    layOut(named.pair, comparison,
                           std::make_shared<const Arrangement>(arrange(pair, comparison, {})),
                           {.folds = {true}}, {}, Progress::unwatched(), byKin ? &kin : nullptr)),
                plan, story);
            for (const std::size_t move : {std::size_t{0}, story->moves.size() / 2}) {
                const Drawing drawing = *animation.endOfFrame(move)->scenes[Side::Left].drawing;
                std::map<NodeId, NameSet> rows;
                for (TaxonId taxon = pair.rooted ? 1 : 0; taxon < pair.taxonCount(); ++taxon)
                    rows[drawing.rowNodeOf[taxon]].emplace(pair.name(taxon));
                std::set<std::string> shown;
                for (const auto& [node, taxa] : rows) {
                    const std::string name = nameOfRow(named.names(), drawing, node).text();
                    QVERIFY2(shown.insert(name).second, name.c_str());
                    // Folded by a trait, a row is a whole value, or may have the value first.
                    const auto value = fauna.meaning.find(name.substr(0, name.find(" (")));
                    const bool isValue = value != fauna.meaning.end() && value->second == taxa;
                    QVERIFY2(name == named.nameOf(taxa) ||
                                 (byKin && (isValue || name.ends_with(": " + named.nameOf(taxa)))),
                             name.c_str());
                    foldedRows += taxa.size() > 1 ? 1 : 0;
                }
            }
        }
        QVERIFY(foldedRows > 100);
    }

    void groupsThatShareANameAreToldApart() {
        const NamedPair named = namedAlone(
            "((a,b),(c,d),(e,f));", {},
            {{keyOfName("a") + keyOfName("b"), "Mine"}, {keyOfName("c") + keyOfName("d"), "Mine"}});
        const std::vector<Message> names = named.names().distinctNames(
            std::vector{named.setOf({"a", "b"}), named.setOf({"c", "d"}), named.setOf({"e", "f"})});
        QCOMPARE(inWords(names[0]) + ", " + inWords(names[1]) + ", " + inWords(names[2]),
                 "a to b (2), c to d (2), e + f");

        const NamedPair copies = namedAlone("((a,b),(a,c));");
        const std::vector<Branch> leaves = copies.setOf({"a"}).branches;
        const std::vector<Message> numbered =
            copies.names().distinctNames(std::vector<TaxonSet>{{{leaves[0]}}, {{leaves[1]}}});
        QCOMPARE(inWords(numbered[0]) + "; " + inWords(numbered[1]), "a, copy 1; a, copy 2");
    }

    void membersAreListedInAlphabeticalOrder() {
        const NamedPair named = namedAlone("((Pig,(Cow,Dolphin)),Cat);");
        const TaxonSet set = named.setOf({"Pig", "Cow", "Dolphin"});
        QCOMPARE(named.names().listOfMembers(set, 3).text(), "Cow, Dolphin, Pig");
        QCOMPARE(named.names().listOfMembers(set, 2).text(), "The first 2 of 3: Cow, Dolphin");
        QCOMPARE(named.pair->label(named.names().membersOf(set).back()), "Pig");
    }

    void aTableReplacesCodesButNoRealNames() {
        const QString species = "Homo sapiens,Mus musculus,Danio rerio,Gallus gallus";
        for (const char* codes :
             {"WZFE URDJ XQZA BHYC", "G0001 G0002 G0003 G0004", "ott246 ott3599 ott12 ott9",
              "sample_1 sample_2 sample_3 sample_12", "HomSap MusMus DanRer GalGal",
              "Hsap Mmus Drer Ggal", "Hom_sap_L81 Mu_mus_L5 Dan_rer_B20 Gal_gal_F4"})
            QCOMPARE(firstLabel(codes, species), "Homo sapiens");
        for (const char* names : {"Cat Rat Eel Hen", "Human Mouse Zebrafish Chicken",
                                  "HUMAN MOUSE ZEBRAFISH CHICKEN", "Homo Mus Danio Gallus",
                                  "Escherichia_coli_K12 Escherichia_coli_O157 Escherichia_coli_B7",
                                  "Human_1 Mouse_1 Zebrafish_1 Chicken_2",
                                  "Homo_sapiens_1 Mus_musculus_2 Danio_rerio_3 Gallus_gallus_4"})
            QCOMPARE(firstLabel(names, species), QString(names).section(' ', 0, 0).toStdString());

        const QString samples = "S1 S2 S3 S4 S5 S6";
        QCOMPARE(firstLabel(samples, "Pica pica,Corvus corax", "species"), "Pica pica S1");
        QCOMPARE(firstLabel(samples, "Pica pica,Corvus corax", "host species"), "S1");

        const NamedPair plants = namedAlone(
            "((WZFE,URDJ),(XQZA,BHYC));", "code,species\nWZFE,Cycas rumphii\nURDJ,Cycas revoluta\n"
                                          "XQZA,Zea mays\nBHYC,Oryza sativa\n");
        QCOMPARE(plants.nameOf({"WZFE", "URDJ"}), "Cycas (2)");
        QCOMPARE(plants.nameOf({"XQZA", "BHYC"}), "Oryza sativa + Zea mays");
    }
};

REGRAFT_TEST(NamesTest);

} // namespace names_test

#include "names_test.moc"
