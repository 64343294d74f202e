#include "engine/compare/comparison.h"
#include "engine/transform/replay.h"
#include "tests/support/random_trees.h"

#include <QTest>

using namespace regraft;
using namespace regraft::testing;

namespace {

MatchedPair randomPair(Random& random, NodeId mostLeaves) {
    TreeRecipe recipe{4 + below(random, mostLeaves - 3), static_cast<Shape>(below(random, 3)),
                      below(random, 3) * 0.3};
    const Tree left = randomTree(recipe, random);
    recipe.collapsed = below(random, 4) * 0.3;
    const Tree right = below(random, 2) == 0
                           ? afterInterchanges(left, below(random, recipe.leaves), random)
                           : randomTree(recipe, random);
    return matchTrees({left, right}, {.rooted = below(random, 2) == 0});
}

} // namespace

class TransfersTest : public QObject {
    Q_OBJECT
private slots:
    void contractionKeepsThePapersGuarantee() {
        Random random(1);
        for (int trial = 0; trial < 500; ++trial) {
            const MatchedPair pair = randomPair(random, 60);
            const Plan plan = makePlan(pair, {.method = Method::Contract});
            verifyPlan(pair, plan);
            QVERIFY(plan.lowerBound <= plan.cost);
        }
    }
};

QTEST_APPLESS_MAIN(TransfersTest)
#include "transfers_test.moc"
