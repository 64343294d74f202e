#include <QTemporaryDir>
#include <QTest>

#include "engine/io/atomic_file.h"
#include "engine/io/exact_newick.h"
#include "engine/io/support_sources.h"
#include "engine/io/text/bytes.h"
#include "engine/io/write.h"
#include "engine/tree/support_scale.h"
#include "engine/tree/tree_builder.h"
#include "tests/engine/io/outcomes.h"
#include "tests/engine/io/samples.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <bit>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace saving_test {

using namespace regraft;
using namespace regraft::testing;
namespace fs = std::filesystem;

namespace {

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

/// With what no file could have given it.
Tree unwritablyLabelled(const Tree& shape, Random& random) {
    static const std::vector<std::string> texts{"",      "a\nb",      "\\'",  "\u00A0", "label",
                                                "!name", "!supports", "prob", "B",      "7",
                                                "%25",   "#H1",       "\t"};
    static const std::vector<double> numbers{missingLength, -0.0, 5e-324, 1e308, HUGE_VAL, 7, 0.1};
    const auto text = [&] {
        return texts[below(random, texts.size())] + (below(random, 3) ? "" : awkwardText(random));
    };
    const auto number = [&] { return numbers[below(random, numbers.size())]; };
    TreeBuilder builder;
    for (NodeId node = 0; node < shape.size(); ++node) {
        builder.add(shape.parent(node));
        builder.setLength(node, number());
        builder.setName(node, text(), below(random, 2) == 0);
        builder.setOuterName(node, text());
        builder.setSupports(node, std::vector<double>(below(random, 3), number()));
        const std::string key = text();
        const std::string value = text();
        builder.setAnnotations(node, std::vector<Annotation>(below(random, 3), {key, value}));
    }
    return std::move(builder).finish();
}

QString saved(const std::string& file, const WriteOptions& options = {}) {
    return QString::fromStdString(toNewick(parseTree(file), options));
}

std::string contentsOf(const fs::path& path) {
    return io::readBytes(path, Progress::unwatched());
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private slots:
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

    void labelsKeepTheFormThatTheyHad() {
        for (const char* file :
             {"((E_coli_K-12,HIV-1_B),(A/Perth/16/2009,Mü_sp),(Homo_sapiens,X));",
              "('E_coli_K-12','Homo_sapiens','a b',(C,D)'96:f__X');", "((A,B)Node3/81.5/97,C,D);",
              "((A,B)7,(C,D)8,(E,F)9);", "(Z._1_{alba},Z._2_{nigra},5_6#78);",
              "(A:1[&&NHX:S=x],(B,C):2[&&NHX:D=N]);"})
            QCOMPARE(saved(file), file);
        QCOMPARE(saved("(1:1,2:1,3:0.5,4:1);"), "(1:1, 2:1, 3:0.5,4:1);");
        QCOMPARE(toNewick(readFirst("(A#1,B,C);", {.marks = Marks::Names}).tree), "('A#1',B,C);");
    }

    void annotationsAndRootingAreOptional() {
        const std::string file = "(A,(B,C)[&prob=0.9,r={1,2}]:2);";
        QCOMPARE(saved(file), "(A,(B,C)0.9:2[&prob=0.9,r={1,2}]);");
        QCOMPARE(saved("(A,(B,C)21[&prob=0.9]);", {.annotations = false}), "(A,(B,C)0.9);");
        QCOMPARE(saved(file, {.annotations = false}), "(A,(B,C)0.9:2);");
        QCOMPARE(saved(file, {.annotations = false, .rooted = true}), "[&R] (A,(B,C)0.9:2);");
        for (const std::optional<bool> rooted : {std::optional<bool>(), {true}, {false}})
            QVERIFY(readFirst(toNexusWith(parseTree(file), "t", {.rooted = rooted})).rooted ==
                    rooted);
    }

    void everyTreeComesBackFromTheExactForm() {
        Random random(3);
        for (int trial = 0; trial < 1500; ++trial) {
            const Tree shape =
                randomTree({.leaves = 2 + below(random, 6), .collapsed = 0.3}, random);
            const Tree tree = unwritablyLabelled(trial == 0 ? parseTree("A;") : shape, random);
            const Tree back = parseExactNewick(toExactNewick(tree));
            QCOMPARE(spelled(back), spelled(tree));
            for (NodeId node = 0; node < tree.size(); ++node) {
                QCOMPARE(back.isNameQuoted(node), tree.isNameQuoted(node));
                QCOMPARE(back.supports(node).size(), tree.supports(node).size());
            }
        }
        const std::string stated =
            toExactNewick(withSupports(parseTree("((A,B)60,C);"), {.scale = 80}));
        QCOMPARE(supportScale(parseExactNewick(stated), 0), 80.0);
        for (std::size_t size = 0; size < stated.size(); ++size)
            QVERIFY(!refusalOf([&] { parseExactNewick(stated.substr(0, size)); }).isEmpty());
    }

    void theFirstReleasesTreesAreReadWithoutGuesses() {
        const std::vector<Sample> samples{
            {"((A,B)7,(C,D)8,(E,F)9);", "((A,B)<7>,(C,D)<8>,(E,F)<9>)"},
            {"(('A{Test}','B #1')'40{Test}',(C)'#H1','#H1');",
             "((A{Test},B #1)40{Test},(C)#H1,#H1)"},
            {"((A,B)0.03[&B=0.03]:0.03,C);", "((A,B)<0.03>{B=0.03}:0.03,C)"},
            {"((A,B)21[&posterior=1],(C,D)[&bs=5]);", "((A,B)<21>{posterior=1},(C,D)<5>{bs=5})"},
            {"((A,B)'95/*',(C,D)[&pp=1]);", "((A,B)95/*,(C,D){pp=1})"},
            {"'E-12';", "E-12"}};
        for (const Sample& sample : samples)
            QCOMPARE(spelled(parseExactNewick(sample.file)),
                     QString::fromStdString(sample.expected));
        QCOMPARE(toNewick(parseExactNewick("('K-12',B);")), "(K-12,B);");
    }

    void filesAreReplacedWhole() {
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

#ifdef Q_OS_UNIX
    void aDanglingLinkIsFollowed() {
        const QTemporaryDir scratch;
        const fs::path folder = scratch.path().toStdString();
        fs::create_symlink("tree", folder / "link");
        writeFileAtomically(folder / "link", "new");
        QVERIFY(fs::is_symlink(folder / "link"));
        QCOMPARE(contentsOf(folder / "tree"), "new");
        fs::create_symlink("loop", folder / "loop");
        QVERIFY(refusalOf([&] { writeFileAtomically(folder / "loop", ""); }).contains("cannot be"));
    }

    void theOwnerStays() {
        const QTemporaryDir scratch;
        const std::string path = scratch.filePath("tree").toStdString();
        writeFileAtomically(path, "old");
        if (chown(path.c_str(), 1234, 5678) != 0)
            QSKIP("needs the right to give a file away");
        writeFileAtomically(path, "new");
        struct stat status = {};
        QCOMPARE(stat(path.c_str(), &status), 0);
        QCOMPARE(status.st_uid, 1234U);
        QCOMPARE(status.st_gid, 5678U);
    }

    /// The signal for a file that grows too large keeps its default, which ends the program.
    void aFailedWriteLeavesTheOldFileAndNoDraft() {
        const QTemporaryDir scratch;
        const fs::path folder = scratch.path().toStdString();
        writeFileAtomically(folder / "tree", "old");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{100, usual.rlim_max};
        setrlimit(RLIMIT_FSIZE, &tight);
        const QString refusal =
            refusalOf([&] { writeFileAtomically(folder / "tree", std::string(101, 'x')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(refusal.contains("cannot be written"));
        QCOMPARE(contentsOf(folder / "tree"), "old");
        QCOMPARE(std::distance(fs::directory_iterator(folder), {}), 1);
    }

    void anOpenDescriptorIsWrittenWhereItStands() {
        const QTemporaryDir scratch;
        const fs::path folder = scratch.path().toStdString();
        for (const char* mode : {"wb", "ab"}) {
            const io::File log = io::openFile(folder / mode, mode);
            const std::string descriptor = "/dev/fd/" + std::to_string(fileno(log.get()));
            fs::create_symlink(descriptor, folder / "link");
            QCOMPARE(write(fileno(log.get()), "1", 1), 1);
            writeFileAtomically(descriptor, "2");
            writeFileAtomically(folder / "link", "3");
            QCOMPARE(write(fileno(log.get()), "4", 1), 1);
            QCOMPARE(contentsOf(folder / mode), "1234");
            fs::remove(folder / "link");
        }
    }
#endif
};

REGRAFT_TEST(SavingTest);

} // namespace saving_test

#include "saving_test.moc"
