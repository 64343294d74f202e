#include "engine/io/tree_file.h"
#include "engine/traits/guesses/row_matching.h"
#include "engine/traits/guesses/table_use.h"
#include "engine/traits/guesses/written_numbers.h"
#include "engine/traits/leaf_traits.h"
#include "engine/traits/link_table.h"
#include "tests/engine/traits/workbooks.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace tables_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

const KnownNames& wolves() {
    static const KnownNames names(
        {parseTree("(Canis_lupus,Vulpes,(Cuon,Lycaon));"), parseTree("(f1,f2,f3);")}, {});
    return names;
}

/// "heading: value value | …" for the two first leaves, then the warnings; or the error.
QString traitsOf(const std::string& bytes) try {
    const auto hasNames = [](const Table& table) {
        return columnOfNames(wolves().hitsIn(table)).has_value();
    };
    const ReadTraits read = traitsIn(parseTable(bytes, "f", {{}, hasNames}), wolves());
    std::string text;
    for (const TraitColumn& column : read.table.columns) {
        text += (text.empty() ? "" : " | ") + column.heading + ':';
        for (const char* name : {"Canis lupus", "Vulpes"}) {
            const NameIndex::Number row = read.table.names.find(name);
            const ValueId value = row == NameIndex::none ? noValue : column.valueOf[row];
            text += ' ' + std::string(value == noValue ? "-" : column.values[value]);
        }
    }
    for (const Message& warning : read.warnings)
        text += " ! " + warning.text();
    return QString::fromStdString(text);
} catch (const Error& error) {
    return error.what();
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void aTableOfTraitsIsReadAsSpreadsheetsSaveIt() {
        const QString wanted = "diet: meat mice | mass: 40.5 6";
        const std::string plain = "taxon,diet,mass\nCanis lupus,meat,40.5\nVulpes,mice,6\n";
        const std::string european =
            "taxon;diet;mass\r\nCanis_lupus;meat;40,5\r\n;;\r\nVulpes;mice;6\r\n";
        const std::string reordered =
            "diet,sp,mass\nfish,Otter,9\nmeat,'Canis lupus',\"40,5\"\nmice, Vulpes ,6\n";
        const std::string repeating =
            "id|diet|mass\nVulpes|mice|6\nid|diet|mass\nCanis lupus|meat|40.5\nVulpes|mice|\n";
        for (const std::string& table : std::vector<std::string>{
                 plain, gzipped(plain), zipped({{"notes.pdf", "x"}, {"t.csv", plain}}),
                 widened("\xEF\xBB\xBF" + plain, 2, false), "Table S1, canids\r\n\r\n" + european,
                 "Canids,2024,\n" + reordered,
                 "diet\tmass\nCanis lupus\tmeat\t40.5\nVulpes\tmice\t6\n",
                 ",diet,mass,\nCanis lupus,meat,40.5,\nVulpes,mice,6,\n", "sep=|\n" + repeating,
                 "\"diet\" \"mass\"\n\"Canis lupus\" \"meat\" 40.5\n\"Vulpes\" \"mice\" 6\n"})
            QCOMPARE(traitsOf(table).section(" ! ", 0, 0), wanted);
        QCOMPARE(traitsOf("id,lineage\nVulpes,a;b;c\nCanis lupus,a;b;d\n"), "lineage: a;b;d a;b;c");
    }

    void whatWasGuessedIsSaid() {
        QCOMPARE(traitsOf("Otter,wet\nCanis lupus,dry\nVulpes,wet\n"),
                 "2: dry wet ! the table seems to have no header, so its columns go by number");
        QCOMPARE(traitsOf("id;n\nCanis lupus;1,234\nVulpes;2\n"),
                 "n: 1.234 2 ! in the column \"n\", \"1,234\" was read as 1.234");
        QCOMPARE(traitsOf("id;n\nCanis lupus;1.234,5\nVulpes;12 %\n"), "n: 1234.5 12");
        QCOMPARE(traitsOf("id,n\nCanis lupus,\"1,234.5\"\nVulpes,007\n"), "n: 1234.5 007");
        QCOMPARE(traitsOf("id,a,a\nVulpes,x,1\nCanis lupus,y,2\nVulpes,z,1\n"),
                 "a: y - | a (3): 2 1 ! where two rows of one name differ, as for \"Vulpes\" on "
                 "line 4, the cell was left empty");
    }

    void datesAreReadWhereTheirOrderIsSure() {
        const auto dated = [](const std::string& wolf, const std::string& fox) {
            return traitsOf("id;day\nCanis lupus;" + wolf + "\nVulpes;" + fox + "\nCuon;NA\n");
        };
        const QString wanted = "day: 2021-03-14 2020-11-02";
        QCOMPARE(dated("14/03/2021", "02/11/2020"), wanted);
        QCOMPARE(dated("3/14/2021", "11/2/2020"), wanted);
        QCOMPARE(dated("2021/03/14", "2020-11-02"), wanted);
        QCOMPARE(dated("14-Mar-2021", "November 2, 2020"), wanted);
        QCOMPARE(dated("4.3.2021", "02.11.2020"), "day: 2021-03-04 2020-11-02");
        QCOMPARE(dated("2021-03-14T09:30:00Z", "11/2/2020 9:30 PM").section(' ', 0, 1),
                 "day: 2021-03-14T09:30:00Z");
        QCOMPARE(dated("14/03/2021 09:30", "02/11/2020 23:59:01"), wanted);
        QCOMPARE(dated("3/14/21", "11/2/20"),
                 wanted + " ! in the column \"day\", \"3/14/21\" was read as 2021-03-14");
        QVERIFY(dated("21-03-14", "20-11-02").contains("day, month and year"));
        QCOMPARE(dated("2.3.10", "1.2.11"), "day: 2.3.10 1.2.11");
        QCOMPARE(numberIn("2018-XX-XX"), 2018.5);
        QCOMPARE(numberIn("2018-02-XX"), 2018.125);
        QCOMPARE(dated("14/03/2021", "11/30/2020"), "day: 14/03/2021 11/30/2020");
        QCOMPARE(dated("30/02/2021", "1.2.3"), "day: 30/02/2021 1.2.3");
        QVERIFY(
            dated("04/03/2021", "02/11/2020")
                .startsWith("day: 04/03/2021 02/11/2020 ! in the column \"day\", day and month"));
    }

    void valuesThatDifferOnlyInSpellingArePointedOut() {
        QCOMPARE(traitsOf("id,diet,allele\nCanis lupus,Meat,A\nVulpes,meat.,a\n"),
                 "diet: Meat meat. | allele: A a ! in the column \"diet\", \"Meat\" and \"meat.\" "
                 "count as different values");
    }

    void aBadTableIsRefusedWithItsRow() {
        QVERIFY(traitsOf("id,place\n\"Canis\nlupus\",Oslo\nVulpes,Paris, France\n")
                    .startsWith("f:4:1: this row has 3 cells"));
        QVERIFY(traitsOf("id,place\nVulpes,\"Paris\nCuon,Oslo\n")
                    .startsWith("f:2:8: this quote is not closed"));
        QCOMPARE(traitsOf("id,place\nOtter,Oslo\n"),
                 "f: no column has the names of the leaves, which are like: Canis_lupus, Vulpes, "
                 "Cuon, …");
        QCOMPARE(traitsOf("id\nVulpes\n"),
                 "f: the table has names, but no column of traits beside them");
        QVERIFY(traitsOf(zipped({{"mimetype", "ods"}})).contains("save the table as .xlsx or CSV"));
        QVERIFY(traitsOf(workbook("<x:row r='7'><x:c t='s'><x:v>9</x:v></x:c></x:row>"))
                    .startsWith("f:7"));
        QVERIFY(traitsOf(workbook("<x:row><x:c>")).contains("damaged"));
    }

    void aWorkbookIsReadAsItIsShown() {
        QCOMPARE(traitsOf(sampleWorkbook()), "lab: R&D R&D | seen: 2024-02-29 - | n: 3.14 TRUE ! "
                                             "of the sheets in this workbook, \"a > b\" was read");
    }

    void aCellOfAWorkbookMeansWhatItShows() {
        const auto shown = [](const std::string& attributes, const std::string& value,
                              const std::string& dateSystem = {}) {
            const std::string row = "<x:row><x:c><x:v>1</x:v></x:c><x:c " + attributes + "><x:v>" +
                                    value + "</x:v></x:c></x:row>";
            const Table table =
                parseTable(workbook(row, {}, dateSystem), "f",
                           {{}, [](const Table& sheet) { return sheet.cell(0, 0) == "1"; }});
            return std::string(table.cell(0, 1)) + (table.warnings.size() > 1 ? "!" : "");
        };
        QCOMPARE(shown("s='1'", "0",
                       "<workbookPr date1904='1'/><x15:workbookPr chartTrackingRefBase='1'/>"),
                 "1904-01-01");
        QCOMPARE(shown("s='3'", "45351"), "2024-02-29");
        QCOMPARE(shown("s='1'", "1") + ' ' + shown("s='1'", "59") + ' ' + shown("s='1'", "61"),
                 "1900-01-01 1900-02-28 1900-03-01");
        QCOMPARE(shown("s='1'", "-364"), "1898-12-31");
        QCOMPARE(shown("s='4'", "0.12"), "12%");
        QCOMPARE(shown("s='5'", "7"), "007");
        QCOMPARE(shown("t='e'", "#REF!"), "!");
        QCOMPARE(shown("t='str'", "a_x005F_x0041__x00E9_"), "a_x0041_é");
    }

    void aWorkbookMayKeepItsPartsAnywhere() {
        const std::string book = zipped(
            {{"[Content_Types].xml", "<Types/>"},
             {"_rels/.rels",
              "<r><Relationship Id='1' Type='x/officeDocument' Target='a/b.xml'/></r>"},
             {"a/b.xml", "<workbook><sheet name='s' r:id='2'/></workbook>"},
             {"a/_rels/b.xml.rels", "<r><Relationship Id='2' Target='../s.xml'/></r>"},
             {"s.xml", "<s><row><c t='str'><v>Vulpes</v></c><c r='XFD1'><v>4</v></c></row></s>"}});
        QVERIFY(traitsOf(book).startsWith("16384: - 4"));
    }

    void linksComeFromEitherOrderOfColumns() {
        const LinkTable read = linksIn(
            parseTable("note,flea,host\nx,f1,Vulpes\ny,f2,Vulpes\nz,f9,Cuon\n,f2,Canis lupus\n",
                       "f"),
            wolves());
        QCOMPARE(read.links, (Links{{"Vulpes", "f1"}, {"Vulpes", "f2"}, {"Canis lupus", "f2"}}));
        QCOMPARE(read.warnings.at(0).text(),
                 "links with a name that its tree lacks were skipped: 1, such as \"f9\" on line 4");
    }

    void aTableThatCouldBeSeveralThingsIsKnownAsSuch() {
        const auto usesOf = [](const char* table) {
            return possibleUses(parseTable(table, "f"), wolves());
        };
        using enum TableUse;
        QCOMPARE(usesOf("Vulpes,f1\nCuon,f2\n"), (std::vector{ForLinks, ForRenaming, ForTraits}));
        QCOMPARE(usesOf("Vulpes,fox\nCuon,dhole\n"), (std::vector{ForRenaming, ForTraits}));
        QCOMPARE(usesOf("taxon,diet\nVulpes,mice\nCuon,deer\n"), std::vector{ForTraits});
    }

    void annotationsAndPartsOfNamesAreTraits() {
        const Tree tree = parseTree("(A/Oslo/1|H3[&host=duck,range={1,2}],A/Oslo/"
                                    "2|H1[&host=pig],(A/Lima/3|H3,A/Pune/4|H3[&!color=#ff0000]));");
        const LeafTraits traits(nullptr, {tree, tree}, {});
        QStringList ids;
        for (const TraitSource& source : traits.sources())
            ids << QString::fromStdString(source.id);
        QCOMPARE(ids.join(' '), "!color host name:|1 name:|2 name:/2 name:/3");
        QCOMPARE(traits.valueOf(traits.require("HOST"), tree, 2), "pig");
        QCOMPARE(traits.valueOf(traits.require("name:/2"), tree, 4), "Lima");
        QCOMPARE(traits.valueOf(traits.require("|last"), tree, 2), "H1");
        QCOMPARE(traits.valueOf(traits.require("species"), parseTree("(Homo_sapiens_g1,B);"), 1),
                 "Homo_sapiens");
        QVERIFY_THROWS_EXCEPTION(Error, traits.require("colour"));
    }

    void rowsFollowARenamingAndTablesAddUp() {
        const auto read = [](const char* text) {
            return traitsIn(parseTable(text, "f"), wolves()).table;
        };
        const auto table = std::make_shared<const TraitTable>(
            merged(read("id,a,b\nVulpes,1,x\nCuon,2,y\n"), read("id,b\nCuon,z\nf1,w\nVulpes,\n")));
        const Renaming renaming{{"Cuon", "dhole"}};
        const Tree tree = parseTree("(Vulpes,Cuon,f1,Lycaon);");
        const Tree renamed = withLeavesRenamed(tree, renaming);
        const LeafTraits traits(table, {renamed, {}}, renaming);
        std::string values;
        for (const char* id : {"a", "b"})
            for (const NodeId leaf : leavesOf(renamed))
                values.append(traits.valueOf(traits.require(id), renamed, leaf)) += ',';
        QCOMPARE(values, "1,2,,,x,z,w,,");
        TraitTable copy = *table;
        const RowFit fit = matchRows(copy, {renamed, renamed}, renaming, {});
        QVERIFY(fit.namesWithRow == 3 && fit.examplesWithout == std::vector<std::string>{"Lycaon"});
    }
};

REGRAFT_TEST(TablesTest);

} // namespace tables_test

#include "tables_test.moc"
