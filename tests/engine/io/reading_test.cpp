#include <QTest>

#include "engine/base/error.h"
#include "engine/io/limits.h"
#include "engine/io/tree_file.h"
#include "engine/io/write.h"
#include "tests/engine/io/outcomes.h"
#include "tests/engine/io/samples.h"
#include "tests/support/file_forms.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

namespace reading_test {

using namespace regraft;
using namespace regraft::testing;

class ReadingTest : public QObject {
    Q_OBJECT

private slots:
    void readsEachDialect() {
        for (const Sample& sample : readableSamples())
            QCOMPARE(outcome(sample.file), QString::fromStdString(sample.expected));
    }

    void encodingsAndLineEndsChangeNothing() {
        for (const Sample& sample : readableSamples()) {
            const QString expected = QString::fromStdString(sample.expected);
            for (const char* lineEnd : {"\r\n", "\r"})
                QCOMPARE(
                    outcome(
                        QString::fromStdString(sample.file).replace("\n", lineEnd).toStdString()),
                    expected);
            const std::string marked = "\xEF\xBB\xBF" + sample.file;
            QCOMPARE(outcome(marked), expected);
            QCOMPARE(outcome(sample.file + "\n\n\x1A"), expected);
            QCOMPARE(outcome(gzipped(sample.file.substr(0, 2)) + gzipped(sample.file.substr(2))),
                     expected);
            for (const std::size_t width : {2, 4})
                for (const bool bigEndian : {false, true})
                    for (const std::string& text : {sample.file, marked})
                        QCOMPARE(outcome(widened(text, width, bigEndian)), expected);
        }
        QCOMPARE(outcome("(D\xE4x,\x8Aip);"), "(Däx,Šip)");
    }

    void refusesWithPlaceAndCause() {
        for (const Sample& sample : refusedSamples()) {
            const QString message = outcome(sample.file);
            QVERIFY2(message.startsWith("f:") && message.contains(sample.expected.c_str()),
                     qPrintable(QString::fromStdString(sample.file) + " gave " + message));
        }
    }

    void warnsOfEachGuess() {
        for (const Sample& sample : samplesWithWarnings()) {
            const auto warnings = TreeFile::fromBytes(sample.file, "f").read(0).warnings;
            QVERIFY2(warnings.size() == 1 &&
                         warnings[0].text().find(sample.expected) != std::string::npos,
                     sample.file.c_str());
        }
        QVERIFY(TreeFile::fromBytes("Title\n(A,B,C)", "f").read(0).warnings.empty());
    }

    void excerptPointsAtTheFault() {
        try {
            parseTree("(" + repeated("A,\r\n", 50'000) + repeated("é,", 100) + "B:x1,C);");
            QFAIL("no error");
        } catch (const Error& error) {
            const Place& place = error.place();
            QCOMPARE(place.line, 50'001U);
            QCOMPARE(place.column, 203U);
            QCOMPARE(QString::fromStdString(place.excerpt).mid(place.excerptColumn - 1), "x1,C);");
        }
    }

    void noCutOfATreeIsTakenForAnother() {
        const std::string whole = "((Avo:1,'B;k':2)[&p=1]:1e-2,(Cul,Dax)95,Eno)";
        for (const std::string head : {"", "#NEXUS\nbegin trees;\ntranslate 1 x;\ntree t = "})
            for (std::size_t size = 0; size < head.size() + whole.size(); ++size)
                QVERIFY2(outcome((head + whole).substr(0, size)).startsWith("f:"),
                         (head + whole).substr(0, size).c_str());
    }

    void lengthsAreRoundedCorrectly() {
        Random random(1);
        for (int trial = 0; trial < 3000; ++trial) {
            std::string digits = std::to_string(random()).substr(0, 1 + below(random, 19));
            digits.insert(below(random, digits.size() + 1), ".");
            QVERIFY2(parseTree("(A:" + digits + ",B);").length(1) ==
                         QByteArray::fromStdString(digits).toDouble(),
                     digits.c_str());
        }
    }

    void depthIsNoLimit() {
        constexpr NodeId depth = 100'000;
        const std::string ladder = repeated("(", depth) + "A" + repeated(",B)", depth) + ";";
        QVERIFY(toNewick(parseTree(ladder)) == ladder);
        const Tree chain = parseTree("<phyloxml><phylogeny>" + repeated("<clade>", depth) +
                                     repeated("</clade>", depth) + "</phylogeny></phyloxml>");
        QCOMPARE(chain.size(), depth);
        QCOMPARE(chain.leafCount(), 1U);
        QCOMPARE(parseTree("{\"tree\":" + repeated("{\"name\":\"x\",\"children\":[", depth) +
                           repeated("]}", depth) + "}")
                     .size(),
                 depth);
        QCOMPARE(parseTree("tread " + repeated("(A ", depth) + repeated(")", depth)).size(),
                 2 * depth);
    }

    void aBadTreeSparesTheOthers() {
        const TreeFile file =
            TreeFile::fromBytes("(A:x,B);\n" + repeated("(A,(B,C));\n", 9999), "f");
        QCOMPARE(file.treeCount(), 10'000U);
        QCOMPARE(file.read(9999).tree.leafCount(), 3U);
        QVERIFY(refusalOf([&] { file.read(0); }).startsWith("f:1:4:"));
        QVERIFY(refusalOf([&] { file.read(10'000); }).contains("no tree 10001"));
    }

    void limitsHold() {
        const std::string name(limits::nameBytes, 'a');
        QCOMPARE(parseTree("(" + name + ",B);").name(1).size(), name.size());
        QVERIFY(outcome("(" + name + "a,B);").contains("limit"));
        QVERIFY(outcome("(" + std::string(limits::nodesInTree, ',') + ");").contains("limit"));
        QVERIFY(outcome(nexus("begin taxa;taxlabels " + name + "a;end;")).contains("limit"));
        QVERIFY(outcome("tread (" + name + "a B);").contains("limit"));
        QVERIFY(outcome(repeated("<a>", limits::xmlElements + 1)).contains("limit"));
    }

    void readingCanBeCancelled() {
        const TreeFile file = TreeFile::fromBytes("(A,B,C);", "f");
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, file.read(0, progress));
        QVERIFY_THROWS_EXCEPTION(Cancelled, TreeFile::fromBytes("(A,B,C);", "f", progress));
        const std::string xml =
            "<phylogeny><clade>" + repeated("<clade/>", 600'000) + "</clade></phylogeny>";
        QCOMPARE(parseTree(xml).leafCount(), 600'000U); // So large that it has its own thread.
        QVERIFY_THROWS_EXCEPTION(Cancelled, TreeFile::fromBytes(xml, "f", progress));
        QVERIFY_THROWS_EXCEPTION(Cancelled, TreeFile::fromBytes("{\"a\":1}", "f", progress));
    }

    void placesAreRightFarIntoALine() {
        const TreeFile file = TreeFile::fromBytes("\n" + repeated("(é:x,B);", 20'000), "f");
        for (std::size_t index = 0; index < file.treeCount(); index += 7)
            QVERIFY(refusalOf([&] {
                        file.read(index);
                    }).startsWith(QString("f:2:%1:").arg(8 * index + 4)));
    }
};

REGRAFT_TEST(ReadingTest);

} // namespace reading_test

#include "reading_test.moc"
