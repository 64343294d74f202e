#include "engine/compare/comparison.h"
#include "engine/compare/preparation.h"
#include "engine/explain/disagreement_words.h"
#include "engine/explain/monophyly.h"
#include "engine/explain/story_with_names.h"
#include "engine/io/tree_file.h"
#include "tests/support/brute_splits.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <QRegularExpression>
#include <QTest>

namespace traits_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

std::shared_ptr<const TraitTable> tableFor(const Sides<Tree>& trees, const std::string& text) {
    return std::make_shared<const TraitTable>(traitsIn(parseTable(text, "f"), {trees, {}}).table);
}

PreparedPair linked(const char* left, const char* right, const LinkChoice& links,
                    bool rooted = false) {
    return preparePair({parseTree(left), parseTree(right)}, {{}, {}, {}, {rooted}, links}, true);
}

GroupStanding::Status statusFromSplits(const Tree& tree, const NameSet& group,
                                       const NameSet& known) {
    NameSet side;
    for (const std::string& name : known)
        if (group.contains(name) != group.contains(*known.begin()))
            side.insert(name);
    const std::map<NameSet, double> splits = splitLengths(tree, known);
    if (side.empty() || splits.contains(side))
        return GroupStanding::Monophyletic;
    return std::ranges::all_of(splits,
                               [&](const auto& split) { return compatible(split.first, side); })
               ? GroupStanding::Unresolved
               : GroupStanding::NotMonophyletic;
}

} // namespace

class TraitsTest : public QObject {
    Q_OBJECT

private slots:
    void monophylyAgreesWithTheSplits() {
        Random random(1);
        for (unsigned round = 0; round < 300; ++round) {
            const Tree left =
                randomTree({.leaves = 5 + round % 8, .collapsed = round % 3 * 0.25}, random);
            const Sides<Tree> trees{left, afterInterchanges(left, 2, random)};
            std::string table = "id,group\n";
            std::map<std::string, NameSet> groups;
            NameSet known;
            char value = 'a';
            for (const NodeId leaf : leavesOf(left)) {
                value = below(random, 3) == 0 ? static_cast<char>('a' + below(random, 3)) : value;
                if (below(random, 8) == 0 && !known.empty())
                    continue;
                table += std::string(left.name(leaf)) + ',' + value + '\n';
                groups[{value}].emplace(*known.emplace(left.name(leaf)).first);
            }
            const auto pair = std::make_shared<const MatchedPair>(matchTrees(trees));
            const TaxonTraits traits(pair, tableFor(trees, table), {});
            const Trait trait = traits.resolve(traits.ofLeaves().require("group"));
            const std::vector<TraitGroup> found = monophylyOf(*pair, trait);
            QCOMPARE(std::ssize(found), std::ranges::count_if(groups, [](const auto& group) {
                         return group.second.size() > 1;
                     }));
            for (const TraitGroup& group : found)
                for (const Side side : bothSides)
                    QCOMPARE(group.standing[side].status,
                             statusFromSplits(trees[side],
                                              groups[std::string((*trait.values)[group.value])],
                                              known));
        }
    }

    void traitsNameGroupsByTheColumnThatFitsBest() {
        const Sides<Tree> trees{parseTree("(X0,((((X1,X2),X3),((X4,X5),X6)),((X7,X8),X9)));"),
                                parseTree("(X0,(((X1,X2),X3),(((X4,X5),X6),((X7,X8),X9))));")};
        const auto pair = std::make_shared<MatchedPair>(matchTrees(trees, {.rooted = true}));
        const TaxonTraits traits(
            pair,
            tableFor(trees, "id,order,family,sex,species\nX0,Out,Outidae,male,Outus primus\n"
                            "X1,Alales,Alidae,female,Alus unus\nX2,Alales,Alidae,male,Alus "
                            "duo\nX3,Alales,Alidae,female,Alus duo\n"
                            "X4,Alales,Belidae,male,Belus unus\nX5,Alales,Belidae,female,Belus "
                            "duo\nX6,Alales,Belidae,male,Belus tres\n"
                            "X7,Celales,Celidae,female,Celus unus\nX8,Celales,Celidae,male,Celus "
                            "duo\nX9,Celales,,female,\n"),
            {});
        QCOMPARE(applyLabels(*pair, traits, automaticLabels)->id, "species");
        const Sides<RootPlace> roots{pair->trees.left.writtenRoot, pair->trees.right.writtenRoot};
        const Explanation explanation =
            explainPair(pair, roots, 0, {}, Progress::unwatched(), &traits);
        const auto nameOf = [&](const NameSet& names) {
            const Tree& tree = pair->trees.left.tree;
            NodeId node = 1;
            while (namesBelow(tree, node) != names)
                ++node;
            return explanation.names->nameOf({{{Side::Left, node}}}).text();
        };
        QCOMPARE(nameOf({"X1", "X2", "X3"}), "Alidae");
        QCOMPARE(nameOf({"X1", "X2"}), "Alus duo X2 + Alus unus");
        QCOMPARE(nameOf({"X1", "X2", "X3", "X4", "X5", "X6"}), "Alales");
        QCOMPARE(nameOf({"X7", "X8", "X9"}), "Celales");
        QCOMPARE(nameOf({"X1", "X2", "X3", "X4", "X5", "X6", "X7", "X8", "X9"}),
                 "Alales + Celales");
        QCOMPARE(nameOf({"X1"}) + ", " + nameOf({"X2"}) + ", " + nameOf({"X9"}),
                 "Alus unus, Alus duo X2, X9");
        QCOMPARE(pair->name(1), "X0");
        const Story story =
            tellStoryWithNames(explanation.names, makePlan(*pair, {Operation::Spr}));
        QVERIFY(QString::fromStdString(describe(*pair, story, 0).text())
                    .contains(QRegularExpression("^[A-C]el?\\w+ \\(3\\) moves|^Alidae")));
    }

    void eachLinkIsATaxonAndALeafIsAPolytomyOfItsLinks() {
        const auto links = std::make_shared<const Links>(Links{
            {"A", "p"}, {"A", "q"}, {"B", "r"}, {"C", "s"}, {"D", "s"}, {"A", "p"}, {"E", "t"}});
        const PreparedPair prepared =
            linked("((A,B),(C,D),(E,Out));", "(((p,r),q),s,(t,Out));", {links});
        const MatchedPair& pair = *prepared.pair;
        // The same, written out. The two leaves named Out have no link.
        const Comparison plain = compareTrees(matchTrees(
            {parseTree("(((Ap,Aq),Br),(Cs,Ds),Et);"), parseTree("(((Ap,Br),Aq),(Cs,Ds),Et);")}));
        QCOMPARE(pair.commonLeaves(), 6U);
        QCOMPARE(compareTrees(pair).rf, plain.rf);
        QCOMPARE(compareTrees(pair).sharedEdges, plain.sharedEdges);
        QCOMPARE(pair.unmatched, (Sides<std::vector<std::string>>{{"Out"}, {"Out"}}));
        QCOMPARE(pair.label(0), "A – p");
        QCOMPARE(pair.trees.right.label(0), "p");
        const Story story = tellStory(pair, makePlan(pair, {Operation::Spr}));
        QVERIFY(describe(pair, story, 0).text().ends_with("a possible host switch"));
        QVERIFY(linked("(X,Y,Z);", "(p,q,r);", {links})
                    .failure->cause()
                    .text()
                    .ends_with("too few links to be compared (0)"));
    }

    void allCopiesAreLinkedByNameOrBySpecies() {
        for (const bool rooted : {false, true}) {
            const PreparedPair byName =
                linked("((A,B),(C,D));", "(((A,A),B),(C,(D,A)));", {.allCopies = true}, rooted);
            const PreparedPair byPart =
                linked("((A,B),(C,D));", "(((A|1,A|2),B|1),(C|1,(D|1,A|3)));",
                       {.speciesBy = "name:|1"}, rooted);
            QCOMPARE(byName.pair->commonLeaves(), 6U);
            QCOMPARE(byPart.pair->commonLeaves(), 6U);
            QCOMPARE(compareTrees(*byName.pair).rf, compareTrees(*byPart.pair).rf);
            QVERIFY(!byName.pair->hasRepeatedNames() && compareTrees(*byName.pair).rf > 0);
        }
        QCOMPARE(
            linked("((A,A),(B,C));", "((A,A,A),(B,C));", {.allCopies = true}).pair->commonLeaves(),
            8U);
    }
};

REGRAFT_TEST(TraitsTest);

} // namespace traits_test

#include "traits_test.moc"
