#include "engine/explain/strong_support.h"
#include "engine/io/tree_file.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace strong_support_test {

using namespace regraft;

namespace {

/// Of a tree with these labels on its two inner edges.
std::optional<StrongSupport> strongOf(const std::string& one, const std::string& other,
                                      std::size_t column = 0,
                                      const StrongSupportChoice& choice = {}) {
    return strongSupportOf(parseTree("((a,b)" + one + ",c,(d,e)" + other + ");"), column, choice);
}

std::string levelOf(const std::optional<StrongSupport>& strong) {
    return strong.value().inWords(strong->level).text() + (strong->isAssumed ? "?" : "");
}

} // namespace

class StrongSupportTest : public QObject {
    Q_OBJECT
private slots:
    void aKindThatOnlyTheRangeSuggestsIsAssumed() {
        QCOMPARE(levelOf(strongOf("0.5", "1")), "posterior 0.95?");
        QCOMPARE(levelOf(strongOf("55", "100")), "bootstrap 70?");
        QCOMPARE(levelOf(strongOf("550", "1000")), "bootstrap 700?");
        QCOMPARE(levelOf(strongOf("55/60", "100/90", 1)), "bootstrap 70?");
        QCOMPARE(levelOf(strongOf("55/0.6", "100/1", 1)), "posterior 0.95?");
        QVERIFY(!strongOf("", ""));
    }

    void iqTreeLabelsAreRecognised() {
        QCOMPARE(levelOf(strongOf("81.5/97", "100/100")), "SH-aLRT 80");
        QCOMPARE(levelOf(strongOf("81.5/97", "100/100", 1)), "UFBoot 95");
        QCOMPARE(levelOf(strongOf("81.5/0.99/97", "100/1/100", 1)), "aBayes 0.95");
        QCOMPARE(levelOf(strongOf("81.5/0.99/97", "100/1/100", 2)), "UFBoot 95");
        // Concordance factors follow the bootstrap value.
        QCOMPARE(levelOf(strongOf("97/41.5/38.2", "100/80.1/77")), "bootstrap 70?");
    }

    void annotationsNameTheirKind() {
        QCOMPARE(levelOf(strongOf("[&posterior=0.5]", "[&posterior=1.0]")), "posterior 0.95");
        QCOMPARE(levelOf(strongOf("[&prob=9.9e-01,prob_stddev=0]", "[&prob=1,prob_stddev=0]")),
                 "posterior 0.95");
        QCOMPARE(levelOf(strongOf("'[q1=0.4;pp1=0.7]'", "'[q1=0.9;pp1=1]'")), "posterior 0.95");
        QCOMPARE(levelOf(strongOf("[&bootstrap=0.6]", "[&bootstrap=1]")), "bootstrap 0.7");
        QCOMPARE(levelOf(strongOf("88[&posterior=0.5]", "100[&posterior=1]")), "bootstrap 70?");
    }

    void theUserHasTheLastWord() {
        QCOMPARE(levelOf(strongOf("55", "100", 0, {SupportKind::UltrafastBootstrap})), "UFBoot 95");
        QCOMPARE(levelOf(strongOf("55", "100", 0, {SupportKind::Posterior})), "posterior 95");
        QCOMPARE(levelOf(strongOf("55", "100", 0, {.level = 80})), "bootstrap 80?");
        QCOMPARE(levelOf(strongOf("0.5", "1", 0, {SupportKind::Other, 90})), "support 0.9");
    }

    void roundingNeverFlatters() {
        const StrongSupport strong = strongOf("0.5", "1").value();
        QCOMPARE(strong.inWords(0.99334221).text(), "posterior 0.993");
        QCOMPARE(strong.inWords(0.94996).text(), "posterior 0.94996");
        QCOMPARE(strong.inWords(0.99988).text(), "posterior 0.9999");
    }

    void levelsAndAssumptionsAreSaid() {
        const auto posterior = strongOf("[&posterior=0.5]", "[&posterior=1]");
        const auto bootstrap = strongOf("55", "100");
        QCOMPARE(describe(StrongSupports{posterior, bootstrap}).value().text(),
                 "strong: posterior 0.95, bootstrap 70");
        QCOMPARE(describe(StrongSupports{bootstrap, bootstrap}).value().text(),
                 "strong: bootstrap 70");
        QVERIFY(!describe(StrongSupports()));
        QVERIFY(!noteOnAssumedKinds({posterior, {}}));
        QVERIFY(noteOnAssumedKinds({posterior, bootstrap}).value().text().starts_with("The right"));
    }
};

REGRAFT_TEST(StrongSupportTest);

} // namespace strong_support_test

#include "strong_support_test.moc"
