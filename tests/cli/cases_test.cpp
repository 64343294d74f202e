// The invented cases in tests/cases, whose answers were worked out apart from Regraft.
#include "engine/explain/measure_rows.h"
#include "engine/io/tree_file.h"
#include "engine/transform/replay.h"
#include "tests/support/brute_splits.h"
#include "tests/support/test_program.h"

#include <QtTest>

#include <algorithm>
#include <iconv.h>

namespace cases_test {

using namespace regraft;

namespace {

QByteArray casesIn(const QString& name) {
    QFile file(REGRAFT_SOURCE_DIR "/tests/cases/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Throws for a suite that is missing, malformed or empty, which would otherwise pass.
QJsonArray suiteIn(const QString& name) {
    const QJsonArray cases = QJsonDocument::fromJson(casesIn(name)).array();
    if (cases.isEmpty())
        throw std::runtime_error("there is no case in " + name.toStdString());
    return cases;
}

/// Equal, with a tolerance on numbers; an object may hold more keys than are wanted.
bool agrees(const QJsonValue& got, const QJsonValue& want) {
    if (want.isObject())
        return std::ranges::all_of(want.toObject().keys(),
                                   [&](const QString& key) { return agrees(got[key], want[key]); });
    if (want.isArray())
        return got.isArray() && std::ranges::equal(got.toArray(), want.toArray(), agrees);
    if (want.isDouble() && got.isDouble())
        return std::abs(got.toDouble() - want.toDouble()) <=
               1e-6 * std::abs(want.toDouble()) + 1e-12;
    return got == want || (want.isNull() && got.isUndefined());
}

/// Throws if the text cannot be written in that encoding.
QByteArray encoded(const QString& text, const QString& encoding) {
    QByteArray from = text.toUtf8();
    QByteArray to(4 * from.size() + 4, '\0');
    std::array<char*, 2> at{from.data(), to.data()};
    std::array<std::size_t, 2> left{static_cast<std::size_t>(from.size()),
                                    static_cast<std::size_t>(to.size())};
    iconv_t converter = iconv_open(qPrintable(encoding), "utf-8");
    iconv(converter, at.data(), left.data(), &at[1], &left[1]);
    iconv_close(converter);
    if (left[0] > 0)
        throw std::runtime_error("the case cannot be encoded");
    return to.left(at[1] - to.data());
}

bool holdsAll(const QByteArray& text, const QJsonValue& words) {
    return std::ranges::all_of(words.toArray(), [&](const QJsonValue& word) {
        return text.toLower().contains(word.toString().toUtf8());
    });
}

/// Calls `check` with each row's trees, matched, and its cells by their columns.
template <typename Check>
void forEachRow(const QString& table, bool rooted, Check check) {
    const QList<QByteArray> lines = casesIn(table).trimmed().split('\n');
    QVERIFY(lines.size() > 1);
    for (const QByteArray& line : lines.mid(1)) {
        const auto cell = [&](const char* column) {
            return line.split('\t').value(lines[0].split('\t').indexOf(column));
        };
        check(
            matchTrees({parseTree(cell("left").data()), parseTree(cell("right").data())}, {rooted}),
            cell);
        QVERIFY2(!QTest::currentTestFailed(), line.data());
    }
}

Plan verifiedPlan(const MatchedPair& pair, Operation operation) {
    Plan plan = makePlan(pair, {operation});
    verifyPlan(pair, plan);
    return plan;
}

} // namespace

class CasesTest : public QObject {
    Q_OBJECT

private slots:
    void theProgramAnswers_data() {
        QTest::addColumn<QJsonValue>("given");
        for (const char* suite : {"reading.json", "paper.json", "dialects.json"})
            for (const QJsonValue given : suiteIn(suite))
                QTest::newRow(qPrintable(given["name"].toString())) << given;
    }

    void theProgramAnswers() {
        QFETCH(const QJsonValue, given);
        const QTemporaryDir folder;
        QStringList words{given["command"].toString(), "--json"};
        for (const QJsonValue text : given["files"].toArray()) {
            QFile file(words.emplaceBack(folder.filePath(QString::number(words.size()))));
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write(encoded(text.toString(), given["encoding"].toString("utf-8")));
        }
        words << given["flags"].toVariant().toStringList();
        if (words[0] == u"info")
            words << "--list";
        QProcess program;
        program.start(REGRAFT_CLI, words);
        QVERIFY(program.waitForFinished(-1));
        const QByteArray errors = program.readAllStandardError();
        if (program.exitCode() == 1 && given["refused_with"].isArray()) {
            QVERIFY2(holdsAll(errors, given["refused_with"]), errors.data());
            return;
        }
        const QByteArray output = program.readAllStandardOutput();
        const QJsonValue answer = QJsonDocument::fromJson(output).object();
        QVERIFY2(given["want"].isObject() && agrees(answer, given["want"]),
                 (output + errors).data());
        QVERIFY2(
            holdsAll(QJsonDocument(answer["warnings"].toArray()).toJson(), given["warned_with"]),
            output.data());
    }

    void aWholeJobIsDone_data() {
        QTest::addColumn<QJsonObject>("given");
        for (const QJsonValue given : suiteIn("jobs.json"))
            QTest::newRow(qPrintable(given["name"].toString())) << given.toObject();
    }

    void aWholeJobIsDone() {
        QFETCH(const QJsonObject, given);
        const QTemporaryDir folder;
        const QJsonObject files = given["files"].toObject();
        for (const QString& name : files.keys()) {
            QVERIFY(QDir().mkpath(QFileInfo(folder.filePath(name)).path()));
            QFile file(folder.filePath(name));
            QVERIFY(file.open(QIODevice::WriteOnly));
            file.write(files[name].toString().toUtf8());
        }
        QProcess program;
        program.setWorkingDirectory(folder.path());
        program.start(REGRAFT_CLI, given["args"].toVariant().toStringList() << "--json");
        QVERIFY(program.waitForFinished(-1));
        const QByteArray errors = program.readAllStandardError();
        if (given.contains("refused_with")) {
            QVERIFY2(program.exitCode() == 1 && holdsAll(errors, given["refused_with"]),
                     errors.data());
            return;
        }
        const QByteArray output = program.readAllStandardOutput();
        const QJsonValue answer = QJsonDocument::fromJson(output).object();
        QVERIFY2(program.exitCode() == 0, errors.data());
        QJsonObject want = given["want"].toObject();
        // These come in any order.
        for (const char* list : {"groups", "edges"})
            for (const QJsonValue item : want.take(list).toArray())
                QVERIFY2(
                    std::ranges::any_of(answer[list].toArray(),
                                        [&](const QJsonValue& got) { return agrees(got, item); }),
                    output.data());
        QVERIFY2(agrees(answer, want), output.data());
        if (given.contains("clades")) {
            const auto splits = [](const QJsonValue& newick) {
                const Tree tree = parseTree(newick.toString().toStdString());
                std::set<testing::NameSet> found;
                for (const auto& split : testing::splitLengths(tree, testing::namesBelow(tree, 0)))
                    found.insert(split.first);
                return found;
            };
            QVERIFY2(splits(answer["newick"]) == splits(given["clades"]), output.data());
        }
    }

    void smallPairsGetTheirExactDistances() {
        forEachRow("exact.tsv", false, [](const MatchedPair& pair, const auto& cell) {
            const Plan plan = verifiedPlan(pair, Operation::Stt);
            QCOMPARE(plan.cost, cell("stt").toDouble());
            QVERIFY(plan.lowerBound >= cell("region_bound").toDouble());
            if (!cell("nni").isEmpty())
                QCOMPARE(verifiedPlan(pair, Operation::Nni).cost, cell("nni").toDouble());
        });
    }

    void smallPairsGetTheirFewestMovesAndMeasures() {
        forEachRow("spr.tsv", true, [](const MatchedPair& pair, const auto& cell) {
            const Plan plan = verifiedPlan(pair, Operation::Spr);
            QVERIFY(plan.cost == cell("rooted_spr").toDouble() && plan.optimal());
        });
        forEachRow("spr.tsv", false, [](const MatchedPair& pair, const auto& cell) {
            const Plan plan = verifiedPlan(pair, Operation::Spr);
            QVERIFY(plan.lowerBound <= cell("unrooted_spr").toDouble() &&
                    plan.cost <= cell("rooted_spr").toDouble());
            QCOMPARE(measureRow(pair, Measure::Quartet).value, cell("quartet").toDouble());
            QVERIFY(std::abs(measureRow(pair, Measure::Information).value -
                             cell("information").toDouble()) < 1e-9);
            QCOMPARE(measureRow(pair, Measure::Agreement).value, cell("agreement").toDouble());
        });
    }
};

REGRAFT_TEST(CasesTest);

} // namespace cases_test

#include "cases_test.moc"
