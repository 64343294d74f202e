// Tables, mappings and names as other programs write them, read through a study.
#include "engine/study/pipeline.h"
#include "engine/study/tables.h"
#include "tests/support/file_forms.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <clocale>

namespace guesses_test {

using namespace regraft;

namespace {

const char* const isolates = "((G01,G02)top,(G03,G04),(G05,G06));";

StudyInputs studyOf(const char* left, const char* right) {
    StudyInputs inputs;
    inputs.trees = {{parseTree(left)}, {parseTree(right)}};
    return inputs;
}

TableOutcome opened(const std::string& text, const TableChoices& choices = {},
                    const StudyInputs& inputs = studyOf(isolates, isolates),
                    TableUse use = TableUse::ForTraits) {
    return useTable(parseTable(text, "f"), use, knownNamesOf(inputs), inputs, choices);
}

/// "heading=value" for each listed column in which the leaf has one.
QString rowOf(const TableOutcome& outcome, const char* leaf) {
    QStringList cells;
    const NameIndex::Number row = outcome.traits->names.find(leaf);
    for (const TraitColumn& column : outcome.traits->columns)
        if (row != NameIndex::none && column.isListed && column.valueOf[row] != noValue)
            cells << QString::fromStdString(column.heading + '=' +
                                            std::string(column.values[column.valueOf[row]]));
    return cells.join(u' ');
}

bool warns(const std::vector<Message>& warnings, const char* words) {
    return std::ranges::any_of(warnings, [&](const Message& each) {
        return each.text().find(words) != std::string::npos;
    });
}

QString linksOf(const std::string& text, const char* right = "((p1,p2),(p3,p_4));") try {
    QStringList pairs;
    const TableOutcome outcome =
        opened(text, {}, studyOf("((hA,hB),(hC,hD));", right), TableUse::ForLinks);
    for (const Sides<std::string>& link : *outcome.links)
        pairs << QString::fromStdString(link.left + '-' + link.right);
    pairs.sort();
    return pairs.join(u' ');
} catch (const Error& error) {
    return error.what();
}

} // namespace

class GuessesTest : public QObject {
    Q_OBJECT

private slots:
    void aLineageBecomesItsRanks() {
        const auto ranksOf = [](const std::string& first, const std::string& second) {
            return rowOf(
                opened("id\tTaxon\nG01\t" + first + "\nG02\t" + second + "\nG03\tUnassigned\n"),
                "G01");
        };
        QCOMPARE(ranksOf("k__Bacteria; p__Aota; c__; g__Alba; s__nova", "k__Bacteria; p__Bota"),
                 "kingdom=Bacteria phylum=Aota genus=Alba species=Alba nova");
        QCOMPARE(ranksOf("d__Bacteria|p__Aota|c__uncultured", "d__Archaea|p__Bota"),
                 "domain=Bacteria phylum=Aota class=unclassified");
        QCOMPARE(ranksOf("d:Fungi(1.00),p:Aota(0.91)", "d:Fungi,p:Bota"),
                 "domain=Fungi phylum=Aota");
        QCOMPARE(
            ranksOf("Bacteria(100);Aota(99);Aia(80);Aales(71);", "Bacteria(100);Bota(97);Bia(90);"),
            "domain=Bacteria phylum=Aota class=Aia order=Aales");
        QCOMPARE(ranksOf("D_0__Bacteria;D_1__Aota;D_2__Aia", "D_0__Bacteria;D_1__Bota;D_2__Bia"),
                 "domain=Bacteria phylum=Aota class=Aia");
        QCOMPARE(ranksOf("cellular organisms; Eukaryota; Metazoa; Canidae; Canis",
                         "cellular organisms; Eukaryota; Metazoa; Felidae; Felis"),
                 "family=Canidae level 1=Eukaryota level 2=Metazoa level 3=Canidae level 4=Canis");
        QCOMPARE(ranksOf("blaTEM;sul1;tetA", "blaTEM;tetA;aadA"), "Taxon=blaTEM;sul1;tetA");
        const std::string bare = "G00,d__Bacteria;p__Cota;c__Cia\nG01,d__Bacteria;p__Aota;c__Aia\n";
        QCOMPARE(rowOf(opened(bare), "G01"), "domain=Bacteria phylum=Aota class=Aia");
        QCOMPARE(rowOf(opened("id,phylum,t\nG01,x,d__Bacteria;p__Aota\n"), "G01"),
                 "phylum=x domain=Bacteria t phylum=Aota");
        QCOMPARE(rowOf(opened("id,t\nG01,d__B;p__A\n", {.splitsLineages = false}), "G01"),
                 "t=d__B;p__A");
    }

    void theFilesOfItolAreTraits() {
        const TableOutcome strip =
            opened("DATASET_COLORSTRIP\n#a comment\nSEPARATOR "
                   "COMMA\nDATASET_LABEL,Host\nLEGEND_COLORS,#00F\nLEGEND_LABELS,duck\n"
                   "DATA\nG01,rgba(255,0,0,0.5),goat\nG03|G04,#00f\ntop,#00aa00,mink\n");
        QCOMPARE(rowOf(strip, "G01") + ' ' + rowOf(strip, "G02") + ' ' + rowOf(strip, "G04"),
                 "Host=goat Host=mink Host=duck");
        QCOMPARE(strip.colours, (OwnColours{{{"Host", "duck"}, "#0000ff"},
                                            {{"Host", "goat"}, "#ff0000"},
                                            {{"Host", "mink"}, "#00aa00"}}));
        QCOMPARE(rowOf(opened("DATASET_HEATMAP\t\t\nSEPARATOR TAB\nFIELD_LABELS\ta "
                              "b\tc\nDATA\nG01\tX\t2\nG02\t1\t3\n"),
                       "G01"),
                 "c=2");
        QCOMPARE(rowOf(opened("TREE_COLORS\nSEPARATOR SPACE\nDATA\nG01 range #eeffee Old World\n"),
                       "G01"),
                 "colours=Old World");
        QVERIFY_THROWS_EXCEPTION(Error,
                                 opened("DATASET_CONNECTION\nSEPARATOR COMMA\nDATA\nG01,G02,1\n"));
        QVERIFY_THROWS_EXCEPTION(Error, opened("DATASET_TEXT\nSEPARATOR COMMA\nG01,x\n"));
    }

    void aColumnOfColoursBelongsToItsTrait() {
        const std::string text =
            "id,ST:o1,Ward__autocolour,Bed,Bed:colour\nG01,7,n,a,#102030\nG02,9,s,b,teal\n";
        const TableOutcome outcome = opened(text);
        QCOMPARE(rowOf(outcome, "G01"), "ST=7 Ward=n Bed=a");
        QVERIFY(outcome.colours.at({"Bed", "b"}) == "teal" && outcome.likelyColouring == "Bed");
        QCOMPARE(outcome.readings.at("ST").isCategorical, true);
        // Flags that name the headings as they are written keep working.
        const LeafTraits traits(outcome.traits, {}, {});
        QVERIFY(traits.find("Ward__autocolour") && traits.find("Bed:colour"));
        QVERIFY(opened(text, {.takesColours = false}).colours.empty());
    }

    void theHeaderAndTheNamesAreFoundOrStated() {
        QCOMPARE(rowOf(opened("G00\tx\nG01\ta\nG02\tb\n"), "G01"), "2=a");
        QCOMPARE(rowOf(opened("G00\tx\nG01\ta\nG02\tb\n", {.hasHeader = true}), "G01"), "x=a");
        QCOMPARE(rowOf(opened("bird\tx\nG01\ta\n", {.hasHeader = false}), "G01"), "2=a");
        QCOMPARE(rowOf(opened("x\nG01,a\nG02,b\n"), "G01"), "x=a");
        const TableOutcome numbered = opened(",id,x\n0,G01,a\n1,G02,b\n");
        QVERIFY(rowOf(numbered, "G01") == "x=a" &&
                warns(numbered.warnings, "from the column \"id\""));
        const char* tips = "((1,2),(3,4));";
        QCOMPARE(
            rowOf(opened("Table 2\n,tip,x\n1,3,a\n2,1,b\n3,4,c\n4,2,d\n", {}, studyOf(tips, tips)),
                  "1"),
            "x=b");
        const std::string two = "id,mate,x\nG01,G02,a\nG02,G01,b\n";
        QVERIFY(warns(opened(two).warnings, "from the column \"id\""));
        QCOMPARE(rowOf(opened(two, {.namesColumn = "mate"}), "G01"), "id=G02 x=b");
        QVERIFY_THROWS_EXCEPTION(Error, opened(two, {.namesColumn = "7"}));
        QCOMPARE(
            opened("id,plate\n#q2:types,categorical\nG01,4\n").readings.at("plate").isCategorical,
            true);
    }

    void namesMayDifferInPunctuationAndOthersAreOffered() {
        const char* tree = "((A_duck__x_,B-1-2),(B-12,Pica_pica),(C.1,C-1));";
        const StudyInputs inputs = studyOf(tree, tree);
        const std::string text = "id,n\nA/duck (x),a\nB|1|2,b\nC/1,c\nPica pika,d\n";
        const TableOutcome outcome = opened(text, {}, inputs);
        QCOMPARE(rowOf(outcome, "A_duck__x_") + ' ' + rowOf(outcome, "B-1-2"), "n=a n=b");
        QVERIFY(warns(outcome.warnings, "only in punctuation were matched: 2"));
        for (const char* leaf : {"B-12", "C.1", "C-1", "Pica_pica"})
            QCOMPARE(rowOf(outcome, leaf), "");
        QVERIFY(outcome.likelyRows.size() == 1 && !outcome.doubt);
        QCOMPARE(rowOf(opened(text, {.likeness = NameLikeness::Likely}, inputs), "Pica_pica"),
                 "n=d");
        QCOMPARE(
            rowOf(opened(text, {.likeness = NameLikeness::Likely, .refusedLeaves = {"Pica_pica"}},
                         inputs),
                  "Pica_pica"),
            "");
        QVERIFY(opened(text, {.likeness = NameLikeness::Exact}, inputs).doubt);
    }

    void whatIsTakenForUnknownIsCountedAndCanBeAValue() {
        const auto groupsOf = [](const std::string& values, TraitReadings readings = {}) {
            StudyInputs inputs = studyOf(isolates, isolates);
            std::string text = "id,x\n";
            const QStringList each = QString::fromStdString(values).split(u' ');
            for (int leaf = 0; leaf < 6; ++leaf)
                text += "G0" + std::to_string(leaf + 1) + ',' + each[leaf / 2].toStdString() + '\n';
            opened(text).applyTo(inputs);
            inputs.traits.groupBy = "x";
            inputs.traits.readings = std::move(readings);
            Pipeline study(inputs);
            return QString::number(study.traitGroups()->rows.size()) +
                   (study.unknownTaxa().empty()
                        ? ""
                        : study.unknownTaxa().front().inWords.text().c_str());
        };
        QCOMPARE(groupsOf("+ - none"), "3");
        QCOMPARE(groupsOf("EU AS NA"), "3");
        QCOMPARE(groupsOf("wet dry NA"),
                 "2taxa whose \"x\" was taken for unknown, such as \"NA\": 2");
        QCOMPARE(groupsOf("wet dry NA", {{"x", {.hasUnknowns = false}}}), "3");
        QVERIFY(groupsOf("EU AS NA", {{"x", {.hasUnknowns = true}}}).startsWith("2taxa"));
    }

    void linksAreReadInEveryForm() {
        const QString wanted = "hA-p1 hA-p2 hB-p3";
        for (const char* text :
             {",p1,p2,p3\nhA,1,1,0\nhB,0,0,1\n", "hA\thB\np1\t1\t0\np2\t3\tNA\np3\t0\t1\n",
              "Table 1\nhost;p1;p2;p3\nhA;x;TRUE;\nhB;;;x\n",
              "\"\",\"host\",\"p1\",\"p2\",\"p3\"\n\"1\",\"hA\",1,1,0\n\"2\",\"hB\",0,0,1\n",
              "p1,p2,host,p3,note\n1,1,hA,0,old\n0,0,hB,1,new\n", "p1:hA\np2 : hA\np3:hB\n",
              "hA:p1;p2\nhB:p3\n", "hA: p1, p2\nhB: p3\n", "hA 2 p1 p2\nhB 1 p3\n",
              "p1 hA\np2 hA\np3 hB\n", "h.A,p.1\nh.A,p.2\nh.B,p.3\n"})
            QCOMPARE(linksOf(text), wanted);
        QCOMPARE(linksOf("hA,hA,1,1\nhB,hC,1,0\n", "(hA,hB,hC);"), "hA-hA hB-hC");
        QCOMPARE(linksOf("x:1:hA\nx:2:hB\n", "('x:1','x:2',y);"), "hA-x:1 hB-x:2");
        QVERIFY(linksOf(",p1,p2,p3\nhA,1,1,0\nhB,0,maybe,1\n").startsWith("f:3:1: in a matrix"));
    }

    void aFileOfJaneLinksItsTwoTrees() {
        const TreeFile file = TreeFile::fromBytes(
            "#NEXUS\nbegin host; translate 1 'h A'; tree * h = ((1,hB),hC); endblock;\n"
            "begin parasite; tree p = ((p1,p2),p3); endblock;\n"
            "begin distribution; range p1:'h A' hB, p2 : 1, p3: hC; end;",
            "f");
        const StudyTree hosts = studyTree(file.read(0), {});
        const StudyTree parasites = studyTree(file.read(1), {});
        QCOMPARE(*linksInFile({hosts, parasites}),
                 (Links{{"h A", "p1"}, {"hB", "p1"}, {"h A", "p2"}, {"hC", "p3"}}));
        QCOMPARE(linksInFile({parasites, hosts})->back(), (Sides<std::string>{"p3", "hC"}));
        QVERIFY(!linksInFile({hosts, hosts}));
    }

    void aFieldOfTheNamesIsFoundAndMatchesThem() {
        StudyInputs inputs = studyOf("((e1|a|x,e2|b|x),(e3|c|y,e4|d|y),(e5|e|y,(e6|f|z,e7|f|z)));",
                                     "((k1|a|x,k2|c|y),(k3|b|x,k4|d|y),(k5|e|w,k6|f|z));");
        const std::optional<MatchingTrait> found = Pipeline(inputs).matching()->betterMatch;
        QVERIFY(found && found->source.id == "name:|2");
        inputs.matchBy = found->source.id;
        const std::shared_ptr<const Matching> matching = Pipeline(inputs).matching();
        QCOMPARE(matching->pair->commonLeaves(), 5U);
        QVERIFY(!found->isSpecies && found->taxa == 5);
        QCOMPARE(matching->extraCopies.left, (std::vector<std::string>{"e6|f|z", "e7|f|z"}));
        // Each tree keeps the other fields of its own names.
        const Trait third = *matching->trait("name:|3");
        QVERIFY(third.values->size() == 3 && *third.valueOf.left != *third.valueOf.right);
        QVERIFY(
            warns(opened("id,n\na,1\nb,2\nc,3\nd,4\n", {}, inputs).warnings, "without one: e, f"));
        inputs.match.oneCopy = true;
        QCOMPARE(Pipeline(inputs).matching()->pair->commonLeaves(), 6U);

        StudyInputs coded = studyOf("((a,b),(c,d),e);", "((k1,k3),(k2,k4),k5);");
        opened("id,strain\nk1,a\nk2,b\nk3,c\nk4,d\nk5,e\n", {}, coded).applyTo(coded);
        coded.matchBy = Pipeline(coded).matching()->betterMatch.value().source.id;
        QCOMPARE(Pipeline(coded).comparison()->rf, 4U);
    }

    void namesOutsideAsciiAreSeenInAZip() {
        const std::string packed = testing::zipped({{"Análisis/tree.nwk", "(A,B,C,D);"},
                                                    {"__MACOSX/Análisis/._tree.nwk", "x"},
                                                    {"notes", "(A,B,C);"}});
        const std::string locale = std::setlocale(LC_CTYPE, nullptr);
        std::setlocale(LC_CTYPE, "C");
        const NodeId leaves = TreeFile::fromBytes(packed, "f").read(0).tree.leafCount();
        std::setlocale(LC_CTYPE, locale.c_str());
        QCOMPARE(leaves, 4U);
    }

    void aNodeOfNextstrainGoesByItsOwnName() {
        const Tree tree = parseTree(
            R"({"tree": {"name": "r", "children": [{"node_attrs": {"strain": {"value": "s"}}, "name": "n"}, {"attr": {"strain": "t"}}]}})");
        QVERIFY(tree.name(1) == "n" && tree.annotation(1, "strain") == "s" && tree.name(2) == "t");
    }
};

REGRAFT_TEST(GuessesTest);

} // namespace guesses_test

#include "guesses_test.moc"
