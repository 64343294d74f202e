#include "engine/io/tree_file.h"
#include "engine/layout/plan_animation.h"
#include "engine/layout/untangle.h"
#include "engine/transform/step_tree.h"
#include "engine/tree/restrict.h"
#include "tests/support/brute_splits.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

#include <QTest>

namespace layout_test {

using namespace regraft;
using namespace regraft::testing;

namespace {

std::shared_ptr<const Tanglegram> laidOut(const Sides<Tree>& trees,
                                          const DrawingChoices& choices = {},
                                          const MatchOptions& match = {},
                                          const OrderChoices& order = {}) {
    const auto pair = std::make_shared<const MatchedPair>(matchTrees(trees, match));
    const Comparison comparison = compareTrees(*pair);
    const auto arrangement = std::make_shared<const Arrangement>(arrange(*pair, comparison, order));
    return std::make_shared<const Tanglegram>(
        layOut(pair, comparison, arrangement, choices, trees));
}

PlanAnimation animationOf(const std::shared_ptr<const Tanglegram>& tanglegram,
                          const PlanOptions& options, std::size_t& moves) {
    const auto plan = std::make_shared<const Plan>(makePlan(*tanglegram->pair, options));
    const auto story = std::make_shared<const Story>(tellStory(*tanglegram->pair, *plan));
    moves = story->moves.size();
    return {tanglegram, plan, story};
}

/// A level or upright line, from (x0, y0) to (x1, y1).
using Segment = std::array<double, 4>;

/// The lines of a scene at one of its ends.
std::vector<Segment> linesOf(const Scene& scene, int time) {
    std::vector<Segment> lines;
    for (NodeId item = 0; item < scene.itemCount(); ++item) {
        const Placement at = scene.place(item, time);
        lines.push_back({at.x, at.top, at.x, at.bottom});
        if (scene.hasOwnStem(item))
            lines.push_back({at.stemX, at.y, at.x, at.y});
    }
    for (const MovingEdge& edge : scene.movingEdges) {
        Placement inner = scene.place(edge.fixedEnd, time);
        Placement outer = scene.place(time == 0 ? edge.route.front() : edge.route.back(), time);
        if (inner.x > outer.x)
            std::swap(inner, outer);
        if ((time == 0 ? edge.startKind : edge.endKind) != EdgeKind::None)
            lines.insert(lines.end(), {{inner.x, inner.y, inner.x, outer.y},
                                       {inner.x, outer.y, outer.x, outer.y}});
    }
    return lines;
}

bool covers(const std::vector<Segment>& lines, const std::vector<Segment>& others) {
    const auto within = [](double value, double a, double b) {
        return std::min(a, b) - 1e-5 <= value && value <= std::max(a, b) + 1e-5;
    };
    for (const Segment& other : others)
        for (const double share : {0.0, 0.3, 0.7, 1.0})
            if (std::ranges::none_of(lines, [&](const Segment& line) {
                    return within(std::lerp(other[0], other[2], share), line[0], line[2]) &&
                           within(std::lerp(other[1], other[3], share), line[1], line[3]);
                }))
                return false;
    return true;
}

bool samePicture(const Scene& a, int timeA, const Scene& b, int timeB) {
    return covers(linesOf(a, timeA), linesOf(b, timeB)) &&
           covers(linesOf(b, timeB), linesOf(a, timeA));
}

bool connectorsAreLevel(const Frame& frame) {
    const ByColumn<Scene>& scenes = frame.scenes;
    for (TaxonId taxon = 0; taxon < scenes[Side::Left].drawing->rowNodeOf.size(); ++taxon)
        if (scenes[Side::Left].drawing->rowNodeOf[taxon] != noNode &&
            scenes[Side::Left].place(scenes[Side::Left].drawing->rowNodeOf[taxon], 1).y !=
                scenes[Side::Right].place(scenes[Side::Right].drawing->rowNodeOf[taxon], 1).y)
            return false;
    return true;
}

bool hasDifferences(const Scene& scene) {
    return std::any_of(
        scene.kinds.begin(), scene.kinds.begin() + scene.drawing->outline.size(),
        [](NodeKind kind) { return isDifference(kind.edge) || kind.hidesDifferences; });
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT
private slots:
    void theSameTreeFromAnotherRootLooksTheSame() {
        Random random(1);
        for (int trial = 0; trial < 60; ++trial) {
            const Tree tree =
                randomTree({4 + below(random, 30), Shape::Uniform, 0.2, true}, random);
            const NodeId edge = 1 + below(random, tree.size() - 1);
            // On the edge of the other's root, a tree keeps the lengths that it was given.
            const bool phylogram = trial % 2 == 0 && tree.parent(edge) != 0;
            const auto tanglegram =
                laidOut({tree, rerooted(tree, {edge, 0.3})}, {.phylogram = phylogram});
            const Frame& frame = *tanglegram->frame;
            QCOMPARE(tanglegram->arrangement->crossings, 0);
            QVERIFY(connectorsAreLevel(frame));
            QVERIFY(samePicture(frame.scenes[Side::Left], 1, frame.scenes[Side::Right], 1));
        }
    }

    void aRootStaysWhenFewTaxaCrossIt() {
        const auto tanglegram = laidOut({parseTree("((((A,B),C),(D,X)),((E,F),(G,(H,I))));"),
                                         parseTree("(I,H,(G,((E,(F,X)),(((A,B),C),D))));")});
        for (const auto& [side, half] : {std::pair{Side::Left, 5U}, {Side::Right, 4U}}) {
            const Drawing& drawing = tanglegram->drawing(side);
            QCOMPARE(std::min(drawing.taxonCounts[1], 10 - drawing.taxonCounts[1]), half);
        }
    }

    void lengthsThatOverflowGiveACladogram() {
        const Tree tree = parseTree("(A:1,B:1,((C:1e308,D:1):1e308,E:1):1e308);");
        QCOMPARE(laidOut({tree, tree}, {.phylogram = true})->drawing(Side::Left).extent, 0.0);
    }

    void crossingsAreCountedRightAndReduced() {
        Random random(2);
        for (int trial = 0; trial < 10; ++trial) {
            const Tree tree = randomTree({30}, random);
            const Sides<Tree> trees{tree, afterInterchanges(tree, 12, random)};
            const auto arrangement = laidOut(trees)->arrangement;
            std::uint64_t crossings = 0;
            for (TaxonId a = 0; a < 30; ++a)
                for (TaxonId b = 0; b < 30; ++b)
                    crossings += arrangement->ranks.left[a] < arrangement->ranks.left[b] &&
                                 arrangement->ranks.right[a] > arrangement->ranks.right[b];
            QCOMPARE(arrangement->crossings, crossings);
            const OrderChoices ladders{
                .order = {LeafOrder::SmallCladesFirst, LeafOrder::SmallCladesFirst}};
            QVERIFY(crossings <= laidOut(trees, {}, {}, ladders)->arrangement->crossings);
        }
    }

    void nothingJumpsAndPlayEndsOnTheRightTree() {
        Random random(3);
        for (int trial = 0; trial < 160; ++trial) {
            const PlanOptions options{trial % 4 == 3 ? Operation::Nni : Operation::Stt,
                                      trial % 4 == 2,
                                      trial % 8 < 4 ? Method::Best : Method::Contract, 0.05};
            const bool nni = options.operation == Operation::Nni;
            const TreeRecipe recipe{5 + below(random, 8), Shape::Uniform,
                                    nni ? 0 : below(random, 2) * 0.3, true};
            const auto tanglegram =
                laidOut({randomTree(recipe, random), randomTree(recipe, random)},
                        {.phylogram = options.weighted || trial % 3 == 0},
                        {.rooted = trial % 5 == 0}, {.ownRoot = {trial % 7 == 0, trial % 14 == 0}});
            std::size_t moves = 0;
            PlanAnimation animation = animationOf(tanglegram, options, moves);
            std::shared_ptr<const Frame> before = animation.frame(0);
            for (std::size_t move = 1; move <= moves; ++move) {
                const std::shared_ptr<const Frame> frame = animation.frame(move);
                QVERIFY2(samePicture(before->scenes[Side::Left], 1, frame->scenes[Side::Left], 0),
                         qPrintable(QString::number(trial)));
                QVERIFY(samePicture(frame->scenes[Side::Left], 1,
                                    animation.endOfFrame(move)->scenes[Side::Left], 1));
                before = frame;
            }
            if (moves == 0)
                continue;
            QVERIFY2(samePicture(before->scenes[Side::Left], 1, before->scenes[Side::Right], 1),
                     qPrintable(QString::number(trial)));
            QVERIFY(connectorsAreLevel(*before));
            QVERIFY(!hasDifferences(before->scenes[Side::Left]) &&
                    !hasDifferences(before->scenes[Side::Right]));
            QVERIFY(samePicture(animation.frame(1)->scenes[Side::Left], 0,
                                tanglegram->frame->scenes[Side::Left], 1));
        }
    }

    void foldsAndGreyLeavesSurvivePlaying() {
        Random random(4);
        for (int trial = 0; trial < 40; ++trial) {
            const Tree tree = randomTree({25, Shape::Uniform, 0.1, true}, random);
            std::vector<bool> keep(tree.size(), true);
            keep[below(random, 12)] = keep[tree.size() - 1] = false;
            const auto tanglegram = laidOut(
                {tree, afterInterchanges(restrictTo(tree, keep), 4, random)},
                {.showUnmatched = true, .folds = {trial % 2 == 0}}, {.rooted = trial % 3 == 0});
            if (trial % 2 == 1)
                QCOMPARE(tanglegram->drawing(Side::Left).rows, 25);
            std::size_t moves = 0;
            PlanAnimation animation = animationOf(tanglegram, {}, moves);
            if (moves == 0)
                continue;
            QVERIFY(samePicture(animation.frame(1)->scenes[Side::Left], 0,
                                tanglegram->frame->scenes[Side::Left], 1));
            QVERIFY(connectorsAreLevel(*animation.frame(moves)));
        }
    }

    void onlyIdenticalCladesFold() {
        const Sides<Tree> trees{parseTree("(O,(((A,B),C),(((D,E),F),(G,H,I))));"),
                                parseTree("(O,(((A,B),C),(((D,F),E),((G,H),I))));")};
        const auto tanglegram = laidOut(trees, {.folds = {true}});
        for (const Side side : bothSides) {
            const Drawing& drawing = tanglegram->drawing(side);
            QCOMPARE(drawing.rows, 8);
            for (NodeId node = 1; node < drawing.outline.size(); ++node)
                if (drawing.isFolded(node))
                    QCOMPARE(drawing.taxonCounts[node], 3);
        }
    }

    void visitingDependsOnThePixelsAndNotTheLeaves() {
        for (const Shape shape : {Shape::Shallow, Shape::Uniform, Shape::Ladder, Shape::Star}) {
            Random random(5);
            const Tree tree = randomTree({40000, shape}, random);
            const auto tanglegram = laidOut({tree, tree}, {.folds = {false}});
            const Scene& scene = tanglegram->frame->scenes[Side::Left];
            std::size_t visits = 0;
            scene.visit(
                1, {}, 1.0 / 100, [&](NodeId) { ++visits; }, [&](const MergedNodes&) { ++visits; });
            QVERIFY2(visits < 6000, qPrintable(QString::number(visits)));

            std::size_t leaves = 0;
            const Band band{0.5, 0.501};
            scene.visit(1, band, 0,
                        [&](NodeId item) {
                            const double y = scene.place(item, 1).y;
                            leaves += scene.drawing->outline.isLeaf(item) && band.top <= y &&
                                      y <= band.bottom;
                        },
                        {});
            QCOMPARE(leaves, 40);
        }
    }

    void theTreeAtAStepKeepsItsSupports() {
        const MatchedPair pair = matchTrees({parseTree("(A,B,((C,D)91,(E,(F,(G,H)93)92)));"),
                                             parseTree("(A,C,((B,D)71,(E,(G,(F,H)73)72)));")});
        const Plan plan = makePlan(pair);
        const NameSet names = namesBelow(pair.trees.left.tree, 0);
        const std::map<double, NameSet> splits{{91, {"C", "D"}},      {92, {"F", "G", "H"}},
                                               {93, {"G", "H"}},      {71, {"B", "D"}},
                                               {72, {"F", "G", "H"}}, {73, {"F", "H"}}};
        for (std::size_t step = 0; step <= plan.size(); ++step) {
            const Tree tree = treeAtStep(pair, plan, step);
            int supported = 0;
            for (NodeId node = 1; node < tree.size(); ++node)
                for (const double support : tree.supports(node))
                    supported += splits.at(support) == splitOf(tree, node, names) ? 1 : -100;
            QVERIFY(supported > 0);
        }
        QCOMPARE(
            compareTrees(matchTrees({treeAtStep(pair, plan, plan.size()), pair.trees.right.tree}))
                .rf,
            0);
    }
};

REGRAFT_TEST(LayoutTest);

} // namespace layout_test

#include "layout_test.moc"
