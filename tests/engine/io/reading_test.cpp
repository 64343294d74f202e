#include <QTemporaryDir>
#include <QTest>

#include "engine/base/error.h"
#include "engine/io/atomic_file.h"
#include "engine/io/limits.h"
#include "engine/io/text/bytes.h"
#include "engine/io/tree_file.h"
#include "engine/io/write.h"
#include "engine/tree/tree_builder.h"
#include "tests/engine/io/samples.h"
#include "tests/support/file_forms.h"
#include "tests/support/random_trees.h"

#include <bit>

using namespace regraft;
using namespace regraft::testing;

namespace {

/// Every tree of the file with its name, or the first error.
QString outcome(const std::string& bytes) {
    try {
        const TreeFile file = TreeFile::fromBytes(bytes, "f");
        std::string trees;
        for (std::size_t index = 0; index < file.treeCount(); ++index) {
            const std::string name = file.treeName(index);
            trees += (index > 0 ? " | " : "") + name + (name.empty() ? "" : " = ") +
                     spelledOut(file.read(index).tree);
        }
        return QString::fromStdString(trees);
    } catch (const Error& error) {
        return error.what();
    }
}

template <typename Call>
QString refusalOf(Call call) {
    try {
        call();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string all;
    while (times-- > 0)
        all += text;
    return all;
}

std::string awkwardText(Random& random) {
    static const std::vector<std::string_view> pieces{
        "a", "Zorba", "1", "0", "95", ".", "/", " ", "_", "'", "\"", ",",   ":",   ";", "(",  ")",
        "[", "]",     "{", "}", "=",  "&", "%", "<", ">", "-", "#",  "%5B", "end", "é", "中", "‘"};
    std::string text;
    for (NodeId count = 1 + below(random, 4); count > 0; --count)
        text += pieces[below(random, pieces.size())];
    return text;
}

double anyLength(Random& random) {
    const auto anyDouble = std::bit_cast<double>(random());
    if (below(random, 3) == 0 && std::isnormal(anyDouble))
        return anyDouble;
    return below(random, 3) == 0 ? missingLength : below(random, 3);
}

Tree awkwardlyLabelled(const Tree& shape, Random& random) {
    const auto sometimes = [&] { return below(random, 3) == 0; };
    TreeBuilder builder;
    for (NodeId node = 0; node < shape.size(); ++node) {
        builder.add(shape.parent(node));
        builder.setLength(node, anyLength(random));
        if (shape.isLeaf(node) || sometimes())
            builder.setName(node, awkwardText(random));
        if (sometimes())
            builder.setOuterName(node, awkwardText(random));
        if (!shape.isLeaf(node) && sometimes())
            builder.setSupports(node,
                                std::vector<double>(1 + below(random, 3), below(random, 4) / 2.0));
        const std::string key = awkwardText(random);
        const std::string value = awkwardText(random);
        if (sometimes())
            builder.setAnnotations(node, std::vector<Annotation>{{key, value}, {"rate", "{1,2}"}});
    }
    return std::move(builder).finish();
}

} // namespace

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

    void whatIsWrittenReadsBackTheSame() {
        Random random(2);
        for (int trial = 0; trial < 1500; ++trial) {
            const Tree shape =
                randomTree({.leaves = 2 + below(random, 9), .collapsed = 0.3}, random);
            const Tree tree = awkwardlyLabelled(shape, random);
            const QString expected = QString::fromStdString(spelledOut(tree));
            QCOMPARE(outcome(toNewick(tree)), expected);
            QCOMPARE(outcome(toNexus(tree, "a; (b)", trial % 2 == 0)), "a; (b) = " + expected);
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
        const Progress progress;
        QVERIFY(io::gunzip(gzipped(name), "f", progress, name.size()) == name);
        QVERIFY(refusalOf([&] {
                    io::gunzip(gzipped(name), "f", progress, name.size() - 1);
                }).contains("limit"));
    }

    void readingCanBeCancelled() {
        const TreeFile file = TreeFile::fromBytes("(A,B,C);", "f");
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, file.read(0, progress));
        QVERIFY_THROWS_EXCEPTION(Cancelled, TreeFile::fromBytes("(A,B,C);", "f", progress));
    }

    void filesAreReplacedWhole() {
        namespace fs = std::filesystem;
        const QTemporaryDir scratch;
        const fs::path folder = scratch.path().toStdString();
        writeFileAtomically(folder / "tree", "(A,B,C,D);");
        fs::permissions(folder / "tree", fs::perms::owner_read | fs::perms::owner_write);
        const fs::perms permissions = fs::status(folder / "tree").permissions();
        fs::create_symlink("tree", folder / "link");
        writeFileAtomically(folder / "link", "(A,B);");
        QCOMPARE(TreeFile::open(folder / "tree").read(0).tree.leafCount(), 2U);
        QVERIFY(fs::status(folder / "tree").permissions() == permissions);
        QVERIFY(refusalOf([&] {
                    writeFileAtomically(folder / "no" / "tree", "");
                }).contains("cannot be written"));
        QVERIFY(refusalOf([&] { writeFileAtomically(folder, ""); }).contains("cannot be written"));
        QCOMPARE(std::distance(fs::directory_iterator(folder), {}), 2);
        QVERIFY(refusalOf([&] { TreeFile::open(folder); }).contains("folder"));
        QVERIFY(refusalOf([&] { TreeFile::open(folder / "no"); }).contains("cannot be read"));
    }
};

QTEST_APPLESS_MAIN(ReadingTest)
#include "reading_test.moc"
