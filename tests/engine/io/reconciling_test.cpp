#include <QTest>

#include "engine/compare/consensus.h"
#include "engine/io/table/rename_table.h"
#include "engine/sets/tree_distances.h"
#include "engine/traits/guesses/name_suggestions.h"
#include "tests/support/brute_splits.h"
#include "tests/support/file_forms.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

namespace reconciling_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

using Names = std::vector<std::string>;

QString renamings(const std::string& table) {
    try {
        std::string all;
        for (const auto& [key, name] : renamingIn(parseTable(table, "f")).renaming)
            all.append(key).append(">").append(name).append("|");
        return QString::fromStdString(all);
    } catch (const Error& error) {
        return error.what();
    }
}

QString suggested(const Names& left, const Names& right) {
    std::string all;
    for (const NameSuggestion& suggestion : suggestMatches({left, right}))
        all += suggestion.left + '=' + suggestion.right + '|';
    return QString::fromStdString(all);
}

std::set<NameSet> splitsOf(const Tree& tree) {
    std::set<NameSet> splits;
    for (const auto& entry : splitLengths(tree, namesBelow(tree, 0)))
        splits.insert(entry.first);
    return splits;
}

QString consensusOf(const char* left, const char* right, bool rooted) {
    const MatchedPair pair = matchTrees({parseTree(left), parseTree(right)}, {.rooted = rooted});
    const Tree consensus = strictConsensus(pair);
    std::set<std::string> clades;
    for (NodeId node = 1; node < consensus.size(); ++node) {
        std::string clade;
        for (const std::string& name : namesBelow(consensus, node))
            clade += name;
        if (!consensus.isLeaf(node))
            clades.insert(clade + std::string(consensus.name(node)));
    }
    QString all;
    for (const std::string& clade : clades)
        all += QString::fromStdString(clade + '|');
    return all;
}

} // namespace

class ReconcilingTest : public QObject {
    Q_OBJECT

private slots:
    void readsTablesAsSpreadsheetsSaveThem() {
        const Names tables{"A_a,Bé\nC,D\n",
                           "A a;Bé\r\n;\r\nC;D",
                           "A a\tBé\t\rC \t D\t\r",
                           "Names, as of May\n\nOld name;New name\nA a;Bé\nC;D\n",
                           "My names,\nold,new\n\"A a\",\"Bé\"\n'C',=\"D\"\n",
                           "new_name,old_name\nBé,A a\nD,C\n",
                           "\"\",\"from\",\"to\"\n\"1\",\"A a\",\"Bé\"\n\"2\",\"C\",\"D\"\n",
                           "sep=|\nA a|Bé\nC|D\nC|D\nE|\n",
                           ",A a,Bé,a note\n,C,D\n",
                           "A a,B\xE9\nC,D\n",
                           widened("\xEF\xBB\xBF"
                                   "A a\tBé\r\nC\tD\r\n",
                                   2, false)};
        for (const std::string& table : tables)
            QCOMPARE(renamings(table), "A a>Bé|C>D|");
        QCOMPARE(renamings("\"a,b\",\"c \"\"d\"\"; e\"\n"), "a,b>c \"d\"; e|");
        QCOMPARE(renamings("a;Zorba Smith, 1900\n"), "a>Zorba Smith, 1900|");
        QCOMPARE(renamings("id_1,name_1\n"), "id 1>name_1|");
    }

    void refusesDoubtfulTables() {
        QVERIFY(renamings("A_a,B\nA a,C\n").startsWith("f:2:1: \"A a\" has two new names"));
        QVERIFY(renamings("A,B\n\"C,D\nE,F\n").startsWith("f:2:1: this quote"));
        QVERIFY(renamings("A B\nC D\n").contains("no row"));
        QVERIFY(renamings("(A,B,C);").contains("a tree"));
        QCOMPARE(renamingIn(parseTable("A,B\nC,\n", "f")).warnings.size(), 1U);
    }

    void doubtsATableOfTraits() {
        for (const char* table : {"taxon,diet,country\nA,fish,Peru\n", "Species;Host\nA;bat\n",
                                  "A,fish,Peru\nB,seeds,Chile\n", "A,x\nB,x\nC,y\nD,y\nE,x\n"}) {
            const RenameTable read = renamingIn(parseTable(table, "f"));
            QVERIFY2(read.doubt && read.warnings.front().text() == read.doubt->text(), table);
        }
        for (const char* table : {"old,new,note\nA,B,typo\n", "id,Scientific name\nA,B\n",
                                  "sample,species\nA,x\nB,x\nC,y\nD,y\n", "A,x\nB,x\nC,y\nD,z\n"})
            QVERIFY2(!renamingIn(parseTable(table, "f")).doubt, table);
    }

    void suggestsLikelyMatches() {
        const std::vector<Names> likely{{"Homo_sapiens", "homo SAPIENS"},
                                        {"Émys", "éMYS"},
                                        {"E. coli K-12", "E_coli_K12"},
                                        {"Mülleria", "Mulleria"},
                                        {"AB123456.1_Mus_musculus", "Mus musculus"},
                                        {"Mus_musculus", "Mus_musculus_ott542509"},
                                        {"RS_GCF_000337915.1", "GCF_000337915.1"},
                                        {"NC_012920.1 Mus musculus", "Mus_musculus_XY987654"},
                                        {"Avocetus_m", "Avocetus_major"},
                                        {"Bekasina_media_me", "Bekasina_media_media"},
                                        {"Drosophila", "Drosophilla"},
                                        {"Rattus norvegicus", "Rattus norvegicsu"},
                                        {"Tarsius 12", "Tersius_12"}};
        for (const Names& names : likely) {
            QCOMPARE(suggested({names[0], "Other"}, {"Else", names[1]}),
                     QString::fromStdString(names[0] + '=' + names[1] + '|'));
            QCOMPARE(suggestMatches({{names[1]}, {names[0]}}).size(), 1U);
        }
    }

    void suggestsNothingDoubtful() {
        const std::vector<Names> unlike{
            {"sample_121", "sample_122"},  {"sample_12", "sample_123"},
            {"sample_12", "sample_21"},    {"strain 1.12", "strain 11.2"},
            {"G000830275", "G000830295"},  {"Vibrio cholerae 100001", "Vibrio cholerae 100002"},
            {"strain_A", "strain_B"},      {"Morelia_viridisS", "Morelia_viridisN"},
            {"sample_121", "sample_1213"}, {"Mus", "Sus"},
            {"Homo", "Homo_erectus"},      {"--", "??"}};
        for (const Names& names : unlike)
            QCOMPARE(suggested({names[0]}, {names[1]}), "");
        QCOMPARE(suggested({"Mus musculus"}, {"AB123456 Mus musculus", "AB123457 Mus musculus"}),
                 "");
        QCOMPARE(suggested({"Avocetus_m"}, {"Avocetus_major", "Avocetus_minor"}), "");
        QCOMPARE(suggested({"Zorbax", "Zorbay"}, {"Zorbaz"}), "");
        QCOMPARE(suggested({"ZORBA", "Zorba"}, {"zorba", "Zorbas"}), "");
        QCOMPARE(suggested({"Zorba", "Zorbas"}, {"zorba"}), "Zorba=zorba|");
    }

    void findsPlantedTyposAmongMany() {
        Random random(1);
        Sides<Names> names;
        std::map<std::string, std::string> planted;
        for (int count = 0; count < 3000; ++count) {
            std::string name = "Zorba ";
            while (name.size() < 20)
                name += static_cast<char>('a' + below(random, 25));
            names.left.push_back(name);
            name.replace(6 + below(random, 14), below(random, 2), "z");
            names.right.push_back(planted[names.left.back()] = name);
        }
        const std::vector<NameSuggestion> suggestions = suggestMatches(names);
        QCOMPARE(suggestions.size(), planted.size());
        for (const NameSuggestion& suggestion : suggestions)
            QCOMPARE(suggestion.right, planted[suggestion.left]);
    }

    void givesARowForEachTree() {
        const TreeFile file = TreeFile::fromBytes(
            "((a,B),C,(D,E));((a,C)90,B,(D,E)10);(a:x,B);(X,Y,Z);((a,B),C,D);", "f");
        const Preparation preparation{
            {{"a", "A"}}, {}, {{.minSupportPercent = 50}, {.minSupportPercent = 50}}};
        std::vector<int> found;
        distancesToEachTree(parseTree("((A,B),C,(D,E));"), {file, "f"}, Side::Right, preparation,
                            [&](const TreeDistance& row) {
                                QCOMPARE(row.index, found.size());
                                found.push_back(row.problem ? -1 : static_cast<int>(row.rf));
                            });
        QCOMPARE(found, (std::vector{0, 3, -1, -1, 0}));
    }

    void consensusHasExactlyTheSharedSplits() {
        Random random(2);
        for (int trial = 0; trial < 300; ++trial) {
            const Tree left =
                randomTree({.leaves = 3 + below(random, 12), .collapsed = 0.2}, random);
            const Tree right = afterInterchanges(left, below(random, 6), random);
            std::set<NameSet> shared = splitsOf(left);
            const std::set<NameSet> ofRight = splitsOf(right);
            std::erase_if(shared, [&](const NameSet& split) { return !ofRight.contains(split); });
            QVERIFY(splitsOf(strictConsensus(matchTrees({left, right}))) == shared);
        }
    }

    void consensusIsRootedLikeTheLeftTree() {
        QCOMPARE(consensusOf("(((A,B)x,C),(D,E));", "(A,(B,(C,(D,E)y)));", false), "ABC|ABx|DEy|");
        QCOMPARE(consensusOf("(((A,B),C),(D,(E,F)));", "(((A,B),D),(C,(E,F)));", false), "AB|EF|");
        QCOMPARE(consensusOf("(((A,B),C),(D,E));", "(A,(B,(C,(D,E))));", true), "DE|");
    }
};

REGRAFT_TEST(ReconcilingTest);

} // namespace reconciling_test

#include "reconciling_test.moc"
