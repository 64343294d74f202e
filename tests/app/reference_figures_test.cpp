// Draws one figure of each kind from invented data, and compares it with its file in figures/.
// `tests/renew-figures` writes those files anew.

#include "app/document/report.h"
#include "app/figure/export.h"
#include "app/figure/svg.h"
#include "app/launch/launch.h"
#include "app/window/dialogs/tree_picker.h"
#include "tests/app/driver.h"
#include "tests/app/svg_checks.h"
#include "tests/support/test_program.h"

#include <QSettings>
#include <QTabWidget>

namespace reference_figures_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

const QString figureFolder = REGRAFT_SOURCE_DIR "/tests/app/figures/";

struct Drawn {
    std::vector<Sketch> pages;
    QByteArray svg = toSvg(pages.front());
};

using Draw = std::function<Drawn(Driver&)>;

Drawn asShown(Driver& user) {
    return {{sketchPage(user.workspace().currentPage())}};
}

Draw asSteps(PageRequest::Content content, const std::vector<std::size_t>& steps) {
    return [=](Driver& user) {
        PageRequest page = user.workspace().currentPage();
        page.content = content;
        page.steps = steps;
        return Drawn{{sketchPage(page)}, exportFigure(page, FigureFormat::Svg)};
    };
}

Draw afterActions(const QStringList& actions) {
    return [=](Driver& user) {
        for (const QString& action : actions) {
            user.trigger(action);
            user.settle();
        }
        return asShown(user);
    };
}

/// For pictures that only the screen shows. Its font differs from system to system.
Drawn onPaper(const std::shared_ptr<const FigureData>& picture, QSizeF size, Framing framing) {
    const Figure figure(picture, Theme::forPage({}));
    Sketch sketch = figure.blankSketch(size);
    figure.sketch(sketch, {{0, 0}, size}, framing, {picture->tanglegram->frame});
    return {{sketch}};
}

Drawn asOneTree(Driver& user) {
    return onPaper(user.analysis().figureData, {250, 160}, {.titles = false, .legend = false});
}

Drawn asRival(Driver& user) {
    user.clickRow("contested-edges", 0);
    user.settle();
    return onPaper(user.workspace().dissenters.rivals()->commonest.front().picture, {250, 60},
                   {.titles = false, .legend = false});
}

Draw asPlot(int tab, const QString& name) {
    return [=](Driver& user) {
        user.trigger("pick-right");
        auto& picker = user.dialog<TreePicker>();
        user.find<QTabWidget>("picker-views", &picker).setCurrentIndex(tab);
        const PlotView& view = user.find<PlotView>(name, &picker);
        if (!waitFor([&] { return view.plot().points.size() == 24; }))
            throw std::runtime_error("the plot is not drawn");
        return Drawn{{view.plot().sketch(Theme::forPage({}), {400, 280}, std::nullopt)}};
    };
}

Drawn asReport(Driver& user) {
    return {reportPages(user.analysis())};
}

struct FigureKind {
    const char* name;
    QString words; ///< For `regraft`. Those with a dot are files in figures/data.
    Draw draw = asShown;
};

const std::vector<FigureKind>& figureKinds() {
    const QString small = "small-left.tre small-right.tre ";
    const QString large = "large-left.tre large-right.tre ";
    const QString traits = large + "--traits large-traits.csv ";
    const QString set = "small-left.tre genes.tre ";
    static const std::vector<FigureKind> kinds{
        {"pair", small},
        {"phylogram", small + "--phylogram --supports --italic --spaces --show-unmatched --rooted"},
        {"lengths", small + "--colour-by-length --min-support 80 --width 89"},
        {"step", small + "--step 2"},
        {"arrows", small + "--operation spr --arrows"},
        {"storyboard", small, asSteps(PageRequest::Storyboard, {0, 1, 2})},
        {"animation", "hosts.tre lice.tre --links links.csv --no-legend",
         asSteps(PageRequest::Animation, {0, 1})},
        {"links", "hosts.tre lice.tre --links links.csv"},
        {"folds", large + "--fold"},
        {"backbone", traits + "--colour-by family --strips habitat,mass"},
        {"groups", traits + "--group-by family"},
        {"finding", traits, afterActions({"next-finding"})},
        {"region", traits, afterActions({"next-finding", "region"})},
        {"report", traits, asReport},
        {"one-tree", "small-left.tre", asOneTree},
        {"concordance", set},
        {"rival", set, asRival},
        {"along-a-set", set, asPlot(1, "trace")},
        {"map-of-a-set", set, asPlot(2, "map")}};
    return kinds;
}

} // namespace

class ReferenceFiguresTest : public QObject {
    Q_OBJECT

private slots:
    void eachKindOfFigureIsAsItWasAndLegible_data() {
        QTest::addColumn<int>("kind");
        QTest::addColumn<QString>("language");
        for (int kind = 0; kind < std::ssize(figureKinds()); ++kind)
            for (const char* language : {"en", "es", "zh_CN"})
                QTest::addRow("%s in %s", figureKinds()[kind].name, language)
                    << kind << QString(language);
    }

    void eachKindOfFigureIsAsItWasAndLegible() {
        QFETCH(const int, kind);
        QFETCH(const QString, language);
        const auto& [name, line, draw] = figureKinds()[kind];
        Driver user;
        QSettings().setValue("language", language);
        user.restart();
        std::vector<std::string> words;
        for (const QString& word : line.split(u' ', Qt::SkipEmptyParts))
            words.push_back(
                (word.contains(u'.') ? figureFolder + "data/" + word : word).toStdString());
        openArguments(parseArguments(words), user.workspace());
        user.settle();

        const Drawn drawn = draw(user);
        const QString path = figureFolder + name + ".svg";
        if (language == u"en" && qEnvironmentVariableIsSet("REGRAFT_RENEW_FIGURES"))
            writeFile(path, drawn.svg);
        for (const Sketch& page : drawn.pages)
            QCOMPARE(misplacedText(page), "");
        if (language == u"en")
            QCOMPARE(svgDifference(contentsOf(path), drawn.svg), "");
    }

    void aPictureCanHaveMoreThanTwoColumns() {
        Driver user;
        user.open();
        auto chain = std::make_shared<Tanglegram>(*user.analysis().tanglegram);
        auto frame = std::make_shared<Frame>(*chain->frame);
        frame->scenes.push_back(frame->scenes.front());
        chain->frame = frame;
        const Sketch sketch =
            onPaper(std::make_shared<const FigureData>(FigureData::of(chain)), {700, 200}, {})
                .pages.front();
        QCOMPARE(misplacedText(sketch), "");
        double furthest = 0;
        const std::size_t taxa = chain->pair->commonLeaves();
        for (const char* name : {"tree-1", "tree-2", "tree-3"}) {
            std::vector<Mark> names = std::ranges::find(sketch.layers, name, &Layer::name)->marks;
            std::erase_if(names, [](const Mark& mark) { return mark.kind != Mark::Text; });
            QCOMPARE(names.size(), taxa);
            QVERIFY(std::exchange(furthest, names.front().a.x()) < names.front().a.x());
        }
        QCOMPARE(std::ranges::find(sketch.layers, "connectors", &Layer::name)->marks.size(),
                 2 * taxa);
    }

    void theComparisonForgivesOnlySmallShifts() {
        const QByteArray svg = R"(<svg><text x="10" fill="#102030">Cat 7</text></svg>)";
        const auto differsWith = [&](const char* before, const char* after) {
            return !svgDifference(svg, QByteArray(svg).replace(before, after)).isEmpty();
        };
        QVERIFY(!differsWith("\"10\"", "\"10.6\""));
        QVERIFY(differsWith("\"10\"", "\"12\"") && differsWith("#102030", "#102031"));
        QVERIFY(differsWith("Cat 7", "Cat 8") && differsWith("</svg>", "<g/></svg>"));
    }
};

REGRAFT_TEST(ReferenceFiguresTest);

} // namespace reference_figures_test

#include "reference_figures_test.moc"
