#include <QTest>

#include "engine/io/table/rename_table.h"
#include "engine/io/text/unpacking.h"
#include "tests/engine/io/outcomes.h"
#include "tests/support/test_program.h"

#include <fstream>
#include <sstream>

namespace bytes_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

struct Encoded {
    const char* encoding;
    std::string names;
    std::string bytes;
};

const std::vector<Encoded> encoded{
    {"GB18030", "大熊猫北方种群,小熊猫南方种群,东北虎",
     "\264\363\320\334\303\250\261\261\267\275\326\326\310\272,"
     "\320\241\320\334\303\250\304\317\267\275\326\326\310\272,\266\253\261\261\273\242"},
    {"GB18030", "人,黑猩猩,小鼠,大鼠",
     "\310\313,\272\332\320\311\320\311,\320\241\312\363,\264\363\312\363"},
    {"GB18030", "Panda_北京_01,Panda_上海_02",
     "Panda_\261\261\276\251_01,Panda_\311\317\272\243_02"},
    {"Big5", "大熊貓,小熊貓,東北虎,許功蓋",
     "\244j\272\265\277\337,\244p\272\265\277\337,\252F\245_\252\352,\263\\\245\\\273\\"},
    {"Shift_JIS", "ヒト,チンパンジー,ゼブラ,ソウギョ",
     "\203q\203g,\203`\203\223\203p\203\223\203W\201[,\203[\203u\203\211,\203\\\203E\203M\203\207"},
    {"EUC-JP", "ヒト,マウス,日本", "\245\322\245\310,\245\336\245\246\245\271,\306\374\313\334"},
    {"EUC-KR", "사람,침팬지,생쥐", "\273\347\266\367,\304\247\306\322\301\366,\273\375\301\343"},
    {"EUC-KR", "서울,부산", "\274\255\277\357,\272\316\273\352"},
    {"windows-1251", "Волк,Лиса,Рысь,Заяц",
     "\302\356\353\352,\313\350\361\340,\320\373\361\374,\307\340\377\366"},
    {"KOI8-R", "Волк,Лиса,Рысь,Заяц",
     "\367\317\314\313,\354\311\323\301,\362\331\323\330,\372\301\321\303"},
    {"windows-1253", "Λύκος,Αλεπού,Λαγός",
     "\313\375\352\357\362,\301\353\345\360\357\375,\313\341\343\374\362"},
    {"windows-1250", "Łódź,Kraków,Gdańsk,Wrocław", "\243\363d\237,Krak\363w,Gda\361sk,Wroc\263aw"},
    {"windows-1250", "Příbram,Plzeň,České_Budějovice",
     "P\370\355bram,Plze\362,\310esk\351_Bud\354jovice"},
    {"windows-1254", "İstanbul,Muğla,Eskişehir,Diyarbakır",
     "\335stanbul,Mu\360la,Eski\376ehir,Diyarbak\375r"},
};

/// These were packed by xz, bzip2, zstd and Python's zipfile and tarfile.
std::string packed(const std::string& name) {
    std::ostringstream bytes;
    bytes << std::ifstream(REGRAFT_SOURCE_DIR "/tests/fuzz/seeds/archive/" + name, std::ios::binary)
                 .rdbuf();
    return bytes.str();
}

std::string replaced(const std::string& bytes, const char* part, const char* with) {
    return QByteArray::fromStdString(bytes).replace(part, with).toStdString();
}

} // namespace

class BytesTest : public QObject {
    Q_OBJECT

private slots:
    void guessesCodePages() {
        for (const auto& [encoding, names, bytes] : encoded) {
            const std::string file = '(' + bytes + ");";
            const QString expected = QString::fromStdString('(' + names + ')');
            QCOMPARE(outcome(file), expected);
            QCOMPARE(readFirst(file).guesses.encoding.name, encoding);
            QVERIFY(readFirst(file).guesses.encoding.guessed);
            QVERIFY(warningsOf(file).contains(encoding));
            QCOMPARE(outcome(file, {encoding}), expected);
            QCOMPARE(warningsOf(file, {encoding}), "");
        }
    }

    void shortWesternFilesStayWestern() {
        const QStringList words =
            QString("Däx Müller São_Paulo Perú Côte Bé Åland Ærø Þingvellir Eyjafjörður Mývatn "
                    "Conceição Hyvinkää Jyväskylä Mentha_×_piperita 25°C Nº5 Éire Île Bogotá "
                    "Straße España Tromsø Città Noël µm³ Übersee Açores")
                .split(' ');
        for (const QString& first : words) {
            for (const QString& second : words) {
                const QString tree = "(" + first + "," + second + ",X)";
                QCOMPARE(outcome(tree.toLatin1().toStdString()), tree);
            }
        }
        QCOMPARE(outcome("(Däx,Müller,B\xE9);"), "(Däx,Müller,Bé)");
    }

    void aStatedEncodingComesFirstThenADeclaredOne() {
        const std::string xml = "<?xml version='1.0' encoding='KOI8-R'?><phylogeny><clade>"
                                "<name>\xE4</name></clade></phylogeny>";
        QCOMPARE(outcome(xml), "Д");
        QCOMPARE(warningsOf(xml), "");
        QCOMPARE(outcome(xml, {"cp1251"}), "д");
        QCOMPARE(outcome("(ä,B);", {"cp1251"}), "(ä,B)");
        QVERIFY(outcome(replaced(xml, "KOI8-R", "x-none")).contains("x-none is not known"));
        QVERIFY(outcome("(A,B);", {"nonsense"}).contains("not known"));
        QCOMPARE(outcome("(A,\nB\xE4,C);", {"utf8"}),
                 "f:2:2: the text here is not in the encoding UTF-8");
        for (const Encoding& encoding : commonEncodings())
            QVERIFY(isKnownEncoding(encoding.name));
    }

    void tablesHaveCodePagesToo() {
        const std::string table = "A,\xC2\xEE\xEB\xEA\nB,\xCB\xE8\xF1\xE0\n";
        QCOMPARE(renamingIn(parseTable(table, "f")).renaming.at("A"), "Волк");
        QCOMPARE(renamingIn(parseTable(table, "f")).encoding.name, "windows-1251");
        QCOMPARE(renamingIn(parseTable(table, "f", {"latin1"})).renaming.at("A"), "Âîëê");
    }

    void unpacksEachKindOfArchive() {
        const QString tree = "((A:1,B:2)<95>:1,C,D)";
        for (const char* name : {"tree.xz", "tree.bz2", "tree.zst", "tree.qza", "tree.tar"}) {
            const std::string bytes = packed(name);
            QCOMPARE(outcome(bytes), tree);
            QCOMPARE(outcome(gzipped(bytes)), tree);
            for (std::size_t size = 0; size < bytes.size(); ++size)
                if (const QString cut = outcome(bytes.substr(0, size)); cut != tree)
                    QVERIFY2(cut.startsWith("f:"), qPrintable(name + (' ' + cut)));
        }
        QCOMPARE(outcome(packed("tree.xz") + packed("tree.xz")), tree + " | " + tree);
        QVERIFY(warningsOf(packed("tree.qza")).contains("tree.nwk was read"));
        QCOMPARE(outcome(packed("trailing.gz")), tree);
        QVERIFY(warningsOf(packed("trailing.gz")).contains("follows the gzip"));
    }

    void refusesAnArchiveWithoutOneClearTree() {
        QVERIFY(outcome(replaced(packed("tree.qza"), "provenance", "more_trees"))
                    .contains("several files (a.nwk, tree.nwk)"));
        QVERIFY(outcome(replaced(packed("tree.qza"), "u/provenance/a.nwk", "u/provenance/a.txt"))
                    .startsWith("(("));
    }

    void unpackingHasALimit() {
        const auto unpacked = [](const std::string& bytes, std::size_t limit) {
            io::Source source{"f", bytes};
            const QString refusal =
                refusalOf([&] { io::unpackInPlace(source, Progress::unwatched(), limit); });
            return refusal.isEmpty() ? QString::fromStdString(source.text) : refusal;
        };
        for (const char* name : {"tree.xz", "tree.qza", "trailing.gz"}) {
            QCOMPARE(unpacked(packed(name), 21), "((A:1,B:2)95:1,C,D);\n");
            QVERIFY(unpacked(packed(name), 20).contains("limit"));
        }
    }
};

REGRAFT_TEST(BytesTest);

} // namespace bytes_test

#include "bytes_test.moc"
