#include "engine/compare/regions.h"
#include "engine/compare/splits.h"
#include "engine/io/tree_file.h"
#include "tests/support/random_steps.h"
#include "tests/support/test_program.h"

#include <QTest>

#include <algorithm>
#include <map>
#include <set>

namespace transfers_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

constexpr PlanOptions contraction{.method = Method::Contract};
constexpr PlanOptions briefSearch{.effort = 0.005};

Sides<Tree> randomTrees(Random& random, NodeId mostLeaves) {
    TreeRecipe recipe{4 + below(random, mostLeaves - 3), static_cast<Shape>(below(random, 3)),
                      below(random, 3) * 0.3};
    const Tree left = randomTree(recipe, random);
    recipe.collapsed = below(random, 4) * 0.3;
    return {left, below(random, 2) == 0
                      ? afterInterchanges(left, below(random, recipe.leaves), random)
                      : randomTree(recipe, random)};
}

Plan verifiedPlan(const MatchedPair& pair, const PlanOptions& options = {},
                  const Progress& progress = Progress::unwatched()) {
    Plan plan = makePlan(pair, options, progress);
    verifyPlan(pair, plan);
    return plan;
}

/// The taxa below each edge, as bits, in order.
using Form = std::vector<unsigned>;

unsigned addEdges(const Replay& tree, NodeId node, Form& form) {
    unsigned taxa = tree.taxon(node) == noTaxon ? 0 : 1U << tree.taxon(node);
    for (NodeId child = tree.firstChild(node); child != noNode; child = tree.nextSibling(child))
        taxa |= addEdges(tree, child, form);
    return form.emplace_back(taxa);
}

Form formOf(const Replay& tree) {
    Form form;
    addEdges(tree, anchorLeaf, form);
    std::ranges::sort(form);
    return form;
}

/// Every transfer of the paper's definition that begins as `step` does.
void addTransfers(const Replay& tree, const Transfer& step, std::vector<Transfer>& found) {
    for (const NodeId next : neighboursOf(tree, step.path.back())) {
        if (next == step.subtree || std::ranges::count(step.path, next) > 0)
            continue;
        found.push_back({step.subtree, step.path, next, tree.idLimit()});
        if (tree.degree(next) > 1) {
            Transfer onward = step;
            onward.path.push_back(next);
            found.push_back(onward);
            addTransfers(tree, onward, found);
        }
    }
}

struct Reached {
    Replay tree;
    std::pair<double, std::size_t> costAndSteps;
};

/// Dijkstra's search over all trees on the taxa. If some edges are to be `kept`, it goes hop by hop
/// over the trees that have them.
std::map<Form, Reached> reachAll(const Replay& start, const Form& kept = {}) {
    std::map<Form, Reached> reached{{formOf(start), {start, {0, 0}}}};
    std::set<std::pair<std::pair<double, std::size_t>, Form>> waiting{{{0, 0}, formOf(start)}};
    while (!waiting.empty()) {
        const auto [soFar, form] = waiting.extract(waiting.begin()).value();
        Replay tree = reached.at(form).tree;
        std::vector<Transfer> steps;
        for (NodeId subtree = 0; subtree < tree.idLimit(); ++subtree)
            for (const NodeId origin : neighboursOf(tree, subtree))
                if (tree.degree(origin) > 1)
                    addTransfers(tree, {subtree, {origin}}, steps);
        for (const Transfer& step : steps) {
            if (!kept.empty() && step.path.size() + (step.toward == noNode ? 0 : 1) > 2)
                continue;
            Replay::Undo undo;
            const std::pair score{soFar.first + tree.apply(step, &undo), soFar.second + 1};
            const Form next = formOf(tree);
            if (const auto known = reached.find(next);
                std::ranges::includes(next, kept) &&
                (known == reached.end() || score < known->second.costAndSteps)) {
                if (known != reached.end())
                    waiting.erase({known->second.costAndSteps, next});
                reached.insert_or_assign(next, Reached{tree, score});
                waiting.emplace(score, next);
            }
            tree.undo(undo);
        }
    }
    return reached;
}

/// How many trees have all the shared edges, if no more than 7 of these meet anywhere.
double treesWithSharedEdges(const Tree& tree, const std::vector<NodeId>& partner) {
    constexpr std::array<double, 7> treesWithChildren{1, 1, 1, 4, 26, 236, 2752};
    std::vector<NodeId> children(tree.size());
    double trees = 1;
    for (NodeId node = tree.size(); node-- > 0;) {
        if (node > anchorLeaf)
            children[tree.parent(node)] += partner[node] == noNode ? children[node] : 1;
        if (partner[node] != noNode)
            trees *= children[node] < 7 ? treesWithChildren.at(children[node]) : HUGE_VAL;
    }
    return trees;
}

} // namespace

class TransfersTest : public QObject {
    Q_OBJECT
private slots:
    void contractionKeepsThePapersGuarantee() {
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const MatchedPair pair =
                matchTrees(randomTrees(random, 60), {.rooted = trial % 2 == 0});
            const auto partner = partnerEdges(pair.trees.left, pair.trees.right);
            double degree = 3;
            double unshared = 0;
            for (const Side side : bothSides) {
                const Tree& tree = pair.trees[side].tree;
                for (NodeId node = 0; node < tree.size(); ++node)
                    degree = std::max<double>(degree, tree.childCount(node) + (node > 0 ? 1 : 0));
                unshared = std::max(unshared,
                                    static_cast<double>(std::ranges::count(partner[side], noNode)));
            }
            const Plan plan = verifiedPlan(pair, contraction);
            QVERIFY(unshared <= plan.lowerBound && plan.lowerBound <= plan.cost);
            QVERIFY(plan.cost <= (2 * degree - 4) * unshared);
        }
    }

    void agreesWithExhaustiveSearch() {
        Random random(5);
        for (const char* text : {"((a,b),(c,d),(e,(f,g)));", "((a,b,c),d,(e,(f,g)));"}) {
            const Tree start = parseTree(text);
            const MatchedPair same = matchTrees({start, start});
            const std::map<Form, Reached> all = reachAll(Replay(same.trees.left));
            QCOMPARE(all.size(), 2752U);
            for (const auto& [form, reached] : all) {
                if (below(random, 8) > 0)
                    continue;
                const MatchedPair pair = matchTrees({start, namedTree(reached.tree, same)});
                const Plan plan = verifiedPlan(pair);
                QCOMPARE(std::pair(plan.cost, plan.size()), reached.costAndSteps);
                QCOMPARE(plan.lowerBound, plan.cost);
                QVERIFY(makePlan(pair, contraction).lowerBound <= plan.cost);
            }
        }
    }

    void regionProofHoldsAgainstAllPlansThatKeepTheSharedEdges() {
        Random random(6);
        int unproven = 0;
        for (int trial = 0; trial < 60;) {
            const MatchedPair pair =
                matchTrees(randomTrees(random, 14), {.rooted = trial % 2 == 0});
            const auto partner = partnerEdges(pair.trees.left, pair.trees.right);
            const Regions regions(pair.trees, partner);
            if (treesWithSharedEdges(pair.trees.left.tree, partner.left) > 1000)
                continue;
            ++trial;
            const Replay start(pair.trees.left);
            const Form target = formOf(Replay(pair.trees.right));
            Form shared;
            std::ranges::set_intersection(formOf(start), target, std::back_inserter(shared));
            const double least = reachAll(start, shared).at(target).costAndSteps.first;
            for (const PlanOptions& options :
                 {contraction, PlanOptions{.effort = 1e-5}, PlanOptions{}}) {
                const Plan plan = makePlan(pair, options);
                if (!plan.regionProof) {
                    QVERIFY(plan.optimal() && regions.size() > 1);
                    continue;
                }
                const RegionProof proof = *plan.regionProof;
                QCOMPARE(proof.regions, regions.size());
                QVERIFY(plan.lowerBound <= proof.lowerBound);
                QVERIFY(proof.lowerBound <= least && least <= plan.cost);
                QCOMPARE(proof.provenBest == proof.regions, proof.lowerBound == plan.cost);
                QVERIFY(options != PlanOptions{} || proof.provenBest == proof.regions);
                unproven += proof.provenBest < proof.regions ? 1 : 0;
            }
        }
        QVERIFY(unproven > 10);
    }

    void regionProofOfABriefSearchSurvivesALongerOne() {
        Random random(7);
        for (int trial = 0; trial < 60; ++trial) {
            const MatchedPair pair = matchTrees(randomTrees(random, 30));
            const auto brief = makePlan(pair, briefSearch).regionProof;
            const Plan longer = makePlan(pair, {.effort = 0.1});
            if (brief && longer.regionProof)
                QVERIFY(brief->lowerBound <= longer.cost);
        }
    }

    void regionProofCountsEachRegion() {
        // One interchange, and far from it a leaf carried past three nodes.
        const MatchedPair pair =
            matchTrees({parseTree("((((a,b),c),d),(((((e,f),g),h),i),j),k);"),
                        parseTree("((((a,c),b),d),(((((f,g),h),i),e),j),k);")});
        QVERIFY((makePlan(pair, contraction).regionProof == RegionProof{2, 1, 6}));
        QVERIFY((makePlan(pair).regionProof == RegionProof{2, 2, 6}));
        const Tree copies = parseTree("((a,b),(a,c),d);");
        QVERIFY(!makePlan(matchTrees({copies, parseTree("((a,d),(a,c),b);")})).regionProof);
    }

    void searchNeverLosesAndIgnoresHowTreesAreGiven() {
        Random random(2);
        for (int trial = 0; trial < 60; ++trial) {
            const Sides<Tree> trees = randomTrees(random, trial % 5 == 0 ? 250 : 40);
            const bool rooted = trial % 2 == 0;
            const MatchedPair pair = matchTrees(trees, {.rooted = rooted});
            const Plan plan = verifiedPlan(pair, briefSearch);
            const Plan floor = makePlan(pair, contraction);
            QVERIFY(floor.lowerBound <= plan.lowerBound && plan.lowerBound <= plan.cost);
            QVERIFY(plan.cost <= floor.cost);
            QVERIFY(makePlan(pair, briefSearch).transfers == plan.transfers);

            const RootPlace root{1 + below(random, trees.right.size() - 1), 0.5};
            const Sides<Tree> turned{rooted ? trees.right : rerooted(trees.right, root),
                                     trees.left};
            const Plan back = verifiedPlan(matchTrees(turned, {.rooted = rooted}), briefSearch);
            QCOMPARE(back.cost, plan.cost);
            QCOMPARE(back.lowerBound, plan.lowerBound);
            QCOMPARE(back.size(), plan.size());
        }
    }

    void onePlantedTransferIsOneStep() {
        Random random(3);
        for (int trial = 0; trial < 60; ++trial) {
            const bool isLong = trial % 3 == 0;
            const Tree tree = randomTree({1000, isLong ? Shape::Ladder : Shape::Uniform}, random);
            const Planted planted = plantTransfers(tree, 1, isLong ? 600 : 15, random);
            const Plan plan = verifiedPlan(planted.pair, briefSearch);
            QCOMPARE(plan.size(), 1U);
            QCOMPARE(plan.cost, planted.cost);
        }
    }

    void movesAsFewTaxaAsItCan() {
        const MatchedPair pair = matchTrees(
            {parseTree("(((a,b),x),(c,d),(e,(f,g)));"), parseTree("((a,b),(x,(c,d)),(e,(f,g)));")});
        const Plan plan = verifiedPlan(pair);
        QCOMPARE(plan.size(), 1U);
        QCOMPARE(pair.trees.left.tree.name(plan.transfers[0].subtree), "x");
    }

    void leavesSiblingsInPlace() {
        const MatchedPair pair = matchTrees({parseTree("((a,b,c,d,x),(e,f,g,h),i,j,k,l,m,n);"),
                                             parseTree("((a,b,c,d),(e,f,g,h,y),i,j,k,l,m,n,x);")});
        QCOMPARE(verifiedPlan(pair, {.effort = 0}).cost, 1.0);
        const MatchedPair crossed = matchTrees(
            {parseTree("((a,b,c,d,x),y,i,j,k,l,m,n);"), parseTree("((a,b,c,d,y),x,i,j,k,l,m,n);")});
        QCOMPARE(verifiedPlan(crossed, {.effort = 0}).cost, 2.0);
    }

    void stopsOnRequest() {
        Random random(4);
        const MatchedPair pair = matchTrees({randomTree({300}, random), randomTree({300}, random)});
        Progress progress;
        progress.finishEarly();
        QVERIFY(verifiedPlan(pair, {.effort = 1e6}, progress).cost <=
                makePlan(pair, contraction).cost);
        QCOMPARE(progress.fraction(), 1.0);
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, makePlan(pair, {}, progress));
    }
};

REGRAFT_TEST(TransfersTest);

} // namespace transfers_test

#include "transfers_test.moc"
