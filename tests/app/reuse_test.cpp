// An analysis takes over the stages of the one before it. Nothing stale may come with them.

#include "app/figure/figure.h"
#include "app/figure/svg.h"
#include "app/figure/words.h"
#include "app/options/option.h"
#include "engine/layout/chosen_groups.h"
#include "tests/app/driver.h"
#include "tests/support/random_trees.h"
#include "tests/support/test_program.h"

namespace reuse_test {

using namespace regraft;
using namespace regraft::app;
using regraft::testing::below;
using regraft::testing::Random;

namespace {

const QString dataFolder = REGRAFT_SOURCE_DIR "/tests/app/figures/data/";

using Change = std::function<void(State&)>;

template <typename Value>
Value oneOf(Random& random, const std::vector<Value>& values) {
    return values[below(random, values.size())];
}

Change opening(const QString& left, const QString& right) {
    const Sides<OpenTree> trees{TreeSource{dataFolder + left}.read(),
                                TreeSource{dataFolder + right}.read()};
    return [trees](State& state) {
        for (const Side side : bothSides)
            state.open(side, trees[side]);
    };
}

Change addingTable(const QString& file, TableUse use) {
    return [=](State& state) {
        state.apply(useTableFile(nativePath(dataFolder + file), use, {}, state.inputs()));
    };
}

/// Sets any option that a project keeps, so that a new option is tried without being listed here.
void setSomeOption(State& state, Random& random) {
    const Option& option = options()[below(random, options().size())];
    if ((option.scopes & InProject) == 0 || (option.scopes & InExportDialog) != 0)
        return;
    std::vector<std::string> values{"true", "false",  "0",       "1",    "2",    "75",
                                    "100",  "family", "habitat", "mass", "none", "auto"};
    for (const QString& choice : fromUtf8(option.field.valueName).split(u'|'))
        values.push_back(choice.toStdString());
    for (int tried = 0; tried < 40 && !setOption(option, state, oneOf(random, values));)
        ++tried;
}

/// Those that need a clade or a taxon of the trees as they are now.
std::vector<Change> changesWithin(const Analysis& analysis, Random& random) {
    if (analysis.pair() == nullptr)
        return {};
    const MatchedPair& pair = *analysis.pair();
    const TaxonId taxon = 1 + below(random, pair.taxonCount() - 1);
    const std::string name(pair.name(taxon));
    const NodeId edge = pair.trees.left.tree.parent(pair.trees.left.leafOf[taxon]);
    const CladeKey clade =
        edge == 0 ? 0 : analysis.explanation->names->keyOf({{{Side::Left, edge}}});
    const std::size_t rank = below(random, 3);
    const auto shaded = std::make_shared<const std::vector<std::string>>(1, name);
    return {[=](State& state) { state.trail.openClade(clade); },
            [=](State& state) { state.trail.openDisagreement(rank); },
            [=](State& state) {
                state.trail.openFinding({rank, rank == 1, rank == 2});
            },
            [=](State& state) { state.groupNames[clade] = "Group of " + name; },
            [=](State& state) { state.drawing.folds.folded.insert(clade); },
            [=](State& state) { state.order.rotated.left.insert(clade); },
            [=](State& state) {
                state.shades = {{name, "#ffcc00", shaded}};
            },
            [=](State& state) {
                state.rename({{matchingKey(name), name + "x"}});
            },
            [=, matching = analysis.matching](State& state) {
                state.apply(rootAtMidpoint(*matching, Side::Left));
            }};
}

/// All that the user can see of an analysis.
QByteArray everythingIn(const Analysis& analysis) {
    QStringList lines = warningsOf(analysis, {});
    lines << translated(analysis.headline) << translated(analysis.words.hint);
    for (const TrailPlace& place : analysis.trail)
        lines << translated(place.name);
    for (const Panel panel : analysis.offers.panels)
        lines << QString::number(static_cast<int>(panel));
    if (analysis.comparison)
        lines << QString::number(analysis.comparison->rf)
              << fromUtf8(disagreementsAsTsv(analysis.findings->findings(),
                                             *analysis.explanation->names));
    if (analysis.traitGroups)
        lines << fromUtf8(monophylyAsTsv(analysis.traitGroups->trait, analysis.traitGroups->rows));
    const Figure figure(analysis.figureData, Theme::forPage({.supports = true}));
    Sketch sketch = figure.blankSketch({600, 1400});
    figure.sketch(sketch, {{0, 0}, sketch.size}, {.captionLines = 3, .noteLines = 6},
                  {analysis.tanglegram->frame}, analysis.words.heading, figure.notes());
    return lines.join(u'\n').toUtf8() + toSvg(sketch);
}

} // namespace

class ReuseTest : public QObject {
    Q_OBJECT
private slots:
    void afterAnyChangesTheResultIsThatMadeFromNothing_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= 8; ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void afterAnyChangesTheResultIsThatMadeFromNothing() {
        QFETCH(const int, seed);
        Random random(seed);
        const std::vector<std::vector<Change>> starts{
            {opening("large-left.tre", "large-right.tre"),
             addingTable("large-traits.csv", TableUse::ForTraits)},
            {opening("small-left.tre", "genes.tre"), &State::showConcordance},
            {opening("hosts.tre", "lice.tre"), addingTable("links.csv", TableUse::ForLinks)},
            {opening("small-left.tre", "small-right.tre")}};
        const std::vector<Change> anywhere{&State::swapSides,
                                           &State::forgetTraits,
                                           [](State& state) { state.trail.restart(true); },
                                           [](State& state) { state.trail.restart(false); },
                                           [](State& state) { state.trail.showPair(); },
                                           [](State& state) { state.traits.strips = {"habitat"}; },
                                           [](State& state) {
                                               state.colours[{"family", "Gallidae"}] = "#123456";
                                           }};
        const auto start = [&] {
            State state;
            for (const Change& change : starts[seed % starts.size()])
                change(state);
            return state;
        };
        Analysis analysis = analyse(start());
        for (int turn = 1; turn <= 60; ++turn) {
            State state = turn % 20 == 0 ? start() : analysis.state;
            std::vector<Change> changes = changesWithin(analysis, random);
            changes.insert(changes.end(), anywhere.begin(), anywhere.end());
            if (turn % 20 != 0 && below(random, 2) == 0)
                oneOf(random, changes)(state);
            else
                for (const State before = state; state == before;)
                    setSomeOption(state, random);
            analysis = analyse(state, analysis.stages);
            QVERIFY2(everythingIn(analysis) == everythingIn(analyse(state)),
                     qPrintable(QString::number(turn)));
        }
    }

    void aChangeRemakesOnlyTheStagesThatItBearsOn() {
        State state;
        opening("large-left.tre", "large-right.tre")(state);
        const Analysis first = analyse(state);
        state.titles.left = "Nuclear";
        const Analysis retitled = analyse(state, first.stages);
        QVERIFY(retitled.tanglegram == first.tanglegram && retitled.figureData != first.figureData);
        state.trail.openDisagreement(0);
        const Analysis narrowed = analyse(state, retitled.stages);
        QVERIFY(narrowed.explanation == first.explanation && narrowed.wholePlan == first.wholePlan);
        state.match.rooted = true;
        QVERIFY(analyse(state, narrowed.stages).matching != first.matching);
    }
};

REGRAFT_TEST(ReuseTest);

} // namespace reuse_test

#include "reuse_test.moc"
