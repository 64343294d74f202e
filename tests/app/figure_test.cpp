#include "app/figure/export.h"
#include "app/figure/svg.h"
#include "app/window/dialogs/export_dialog.h"
#include "tests/app/driver.h"
#include "tests/app/svg_checks.h"
#include "tests/support/test_program.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QImageReader>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPainter>
#include <QProcess>
#include <QPushButton>
#include <QSlider>
#include <QSvgRenderer>

namespace figure_test {

using namespace regraft;
using namespace regraft::app;
using namespace regraft::app::testing;

namespace {

int runWithoutDisplay(const QStringList& arguments, QByteArray* errors = nullptr) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(REGRAFT_PROGRAM, arguments);
    process.waitForFinished(-1);
    if (errors != nullptr)
        *errors = process.readAllStandardError();
    return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
}

} // namespace

class FigureTest : public QObject {
    Q_OBJECT
private slots:
    void theDialogPreviewsAndSavesEachFormat() {
        Driver user;
        user.open();
        const auto exportAs = [&](const QString& name,
                                  const std::function<void(ExportDialog&)>& choose) {
            user.trigger("export-figure");
            auto& dialog = user.dialog<ExportDialog>();
            choose(dialog);
            if (!waitFor([&] { return !user.find<QLabel>("preview", &dialog).pixmap().isNull(); }))
                throw std::runtime_error("there is no preview");
            user.click("save", &dialog);
            user.answerFileDialog(user.path(name));
            if (!waitFor([&] { return user.window().findChild<ExportDialog*>() == nullptr; }))
                throw std::runtime_error("the dialog stays open");
            return contentsOf(user.path(name));
        };
        const QByteArray svg = exportAs("a.svg", [&](ExportDialog& dialog) {
            user.find<QComboBox>("preset", &dialog).setCurrentIndex(0);
            user.click("italic", &dialog);
            QVERIFY(waitFor(
                [&] { return user.find<QLabel>("status", &dialog).text().startsWith("89 ×"); }));
        });
        QVERIFY(svg.contains("width=\"89mm\"") && svg.contains("font-style=\"italic\""));
        const QMap<QString, QStringList> texts = svgTexts(svg);
        QCOMPARE(texts["left-tree"], user.rows(Side::Left));
        QCOMPARE(texts["right-tree"], user.rows(Side::Right));
        QVERIFY(texts.contains("connectors") && texts["legend"].contains("Left only"));
        QVERIFY(user.state().style.italicNames);

        QVERIFY(exportAs("a.pdf", [](ExportDialog&) {}).startsWith("%PDF"));
        const QImage png = QImage::fromData(exportAs("a.png", [&](ExportDialog& dialog) {
            user.find<QDoubleSpinBox>("dpi", &dialog).setValue(254);
        }));
        QCOMPARE(png.width(), 890);

        const auto content = [&](int index) {
            return [&, index](ExportDialog& dialog) {
                user.find<QComboBox>("content", &dialog).setCurrentIndex(index);
            };
        };
        const QMap<QString, QStringList> storyboard =
            svgTexts(exportAs("b.svg", content(PageRequest::Storyboard)));
        QVERIFY(storyboard["panel-1-caption"].front().startsWith("Start") &&
                storyboard["panel-3-caption"].front().startsWith("Step 2 of 2"));
        const QByteArray animation = exportAs("c.svg", content(PageRequest::Animation));
        QVERIFY(animation.contains("<animate attributeName=\"d\"") &&
                !animation.contains("<script"));
        QCOMPARE(svgTexts(animation)["shot-4-left-tree"].size() +
                     svgTexts(animation)["shot-4-moving-subtree"].size(),
                 10);

        user.trigger("zoom-in");
        const QByteArray part = exportAs("d.svg", [&](ExportDialog& dialog) {
            user.find<QComboBox>("part", &dialog).setCurrentIndex(1);
        });
        QCOMPARE(svgTexts(part)["left-tree"].size(), 6);
    }

    void theDialogRemembersItsFormat() {
        Driver user;
        user.open();
        user.trigger("export-figure");
        user.find<QComboBox>("format").setCurrentText("PDF");
        user.click("save");
        user.answerFileDialog(user.path("a"));
        QVERIFY(waitFor([&] { return user.window().findChild<ExportDialog*>() == nullptr; }));
        user.trigger("export-figure");
        QCOMPARE(user.find<QComboBox>("format").currentText(), "PDF");
    }

    void aWrongStepCannotBeSaved() {
        Driver user;
        user.open();
        user.trigger("export-figure");
        auto& dialog = user.dialog<ExportDialog>();
        QTest::keyClicks(&user.find<QLineEdit>("steps", &dialog), "9");
        QVERIFY(!user.find<QPushButton>("save", &dialog).isEnabled());
        QCOMPARE(user.find<QLabel>("preview", &dialog).text(), "Type one step from 0 to 2.");
    }

    void copyingOffersSvgAndAnImage() {
        Driver user;
        user.open();
        user.press(Qt::Key_C, Qt::ControlModifier);
        QVERIFY(waitFor([] { return !QApplication::clipboard()->image().isNull(); }));
        QCOMPARE(svgTexts(QApplication::clipboard()->mimeData()->data("image/svg+xml"))["left-tree"]
                     .size(),
                 10);
    }

    void usersTextStaysText() {
        Driver user;
        const QByteArray tree = "('<script>x</script>','a&amp;b \"c\"',('%1 ]]>','Ünï_中'));";
        user.open(tree, tree);
        QStringList names =
            svgTexts(exportFigure(user.workspace().currentPage(), FigureFormat::Svg))["left-tree"];
        names.sort();
        QCOMPARE(names, (QStringList{"%1 ]]>", "<script>x</script>", "a&amp;b \"c\"", "Ünï_中"}));
        user.trigger("spaces");
        user.settle();
        QVERIFY(user.rows(Side::Left).contains("Ünï 中"));
    }

    void anIndependentRendererDrawsTheSvgAsWeDo() {
        Driver user;
        user.open();
        user.trigger("phylogram");
        user.trigger("forward");
        user.settle();
        Sketch page = sketchPage(user.workspace().currentPage());
        // Each version of Qt's renderer sets text in its own way. The reference figures hold its
        // places, and other tests its words.
        for (Layer& layer : page.layers)
            std::erase_if(layer.marks, [](const Mark& mark) { return mark.kind == Mark::Text; });
        const QImage ours = toImage(page, 288);
        QImage theirs(ours.size(), QImage::Format_RGB32);
        theirs.fill(Qt::white);
        QPainter painter(&theirs);
        QSvgRenderer(toSvg(page)).render(&painter, QRectF({0, 0}, page.size * 4));
        painter.end();
        const auto coarse = [](const QImage& image) {
            return image.scaled(image.size() / 12, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        const QImage a = coarse(ours);
        const QImage b = coarse(theirs);
        int inked = 0;
        int different = 0;
        for (int y = 0; y < a.height(); ++y) {
            for (int x = 0; x < a.width(); ++x) {
                inked += qGray(a.pixel(x, y)) < 235;
                different += std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))) > 30;
            }
        }
        QVERIFY2(inked > 300 && different < inked / 50,
                 qPrintable(QString("%1 of %2").arg(different).arg(inked)));
    }

    void namesNeverOverlapOrGetClipped() {
        Driver user;
        Sides<QByteArray> trees = randomPair(45, 12, 1);
        for (const Side side : bothSides)
            trees[side]
                .replace("t7:", QByteArray(150, 'W') + ':')
                .replace("t1", "Quite_a_long_name_");
        user.open(trees.left, trees.right);
        for (const QSize size : {QSize(1280, 720), QSize(900, 500), QSize(1900, 1100)}) {
            user.window().resize(size);
            user.settle();
            for (const Band view : {Band{}, Band{0.31, 0.77}, Band{0.5, 0.7}}) {
                user.workspace().viewport.setBand(view);
                QCOMPARE(misplacedText(user.canvas().sketch()), "");
            }
        }
        PageRequest page = user.workspace().currentPage();
        for (const double width : {50.0, 89.0, 183.0}) {
            page.style.widthMm = width;
            for (const auto content : {PageRequest::OneStep, PageRequest::Storyboard}) {
                page.content = content;
                page.steps = {1, 2, 3};
                QCOMPARE(misplacedText(sketchPage(page)), "");
            }
        }
        QVERIFY(toSvg(sketchPage(page)).contains(QByteArray(150, 'W')));
    }

    void aFigureSaysWhatWasDoneToItsTrees() {
        Driver user;
        user.open();
        user.find<QSlider>("support").setValue(45);
        user.trigger("weighted");
        user.settle();
        user.trigger("forward");
        user.settle();
        const QMap<QString, QStringList> texts =
            svgTexts(exportFigure(user.workspace().currentPage(), FigureFormat::Svg));
        QVERIFY(texts["note"].join(' ').contains("support below 45%") &&
                texts["note"].join(' ').contains("multiplied by"));
        QCOMPARE(texts["titles"].front(), "left.tre, after step 1");
    }

    void evenAShortDashedEdgeHasAGap() {
        const Mark edge{.a = {0, 0}, .b = {3.4, 0}, .stroke = {Qt::black, 3, Stroke::Dashed}};
        QCOMPARE(edge.dashes().first, 1.3);
        QCOMPARE(edge.dashes().second, 0.8);
    }

    void theStoryboardOfALargeTreeShowsWhereItsMovesAre() {
        Driver user;
        const Sides<QByteArray> trees = randomPair(600, 60, 1);
        user.openWhole(trees.left, trees.right);
        PageRequest page = user.workspace().currentPage();
        page.content = PageRequest::Storyboard;
        page.steps = {1, 2, 3};
        QVERIFY(sketchPage(page).size.height() < 600);
        QVERIFY(svgTexts(exportFigure(page, FigureFormat::Svg)).contains("panel-3-moving-subtree"));
    }

    void aHugeTreeFitsThePageAndSaysSo() {
        Driver user;
        const Sides<QByteArray> trees = randomPair(30000, 3000, 2);
        QCOMPARE(runWithoutDisplay({user.write("l", trees.left), user.write("r", trees.right),
                                    "--no-fold", "--export", user.path("huge.svg")}),
                 0);
        const QByteArray svg = contentsOf(user.path("huge.svg"));
        QVERIFY(svg.contains("height=\"230mm\"") && svg.count('\n') < 30000);
        QVERIFY(svgTexts(svg)["note"].front().startsWith("30,000 taxa: names are left out"));
    }

    void theBackboneAndEachFindingFitOnePage() {
        Driver user;
        const Sides<QByteArray> trees = randomPair(3000, 600, 2);
        const QStringList start{user.write("l", trees.left), user.write("r", trees.right),
                                "--export", user.path("part.svg")};
        for (const QStringList& flags :
             {QStringList{"--backbone"}, {"--finding", "1"}, {"--disagreement", "1"}}) {
            QCOMPARE(runWithoutDisplay(start + flags), 0);
            const QByteArray svg = contentsOf(user.path("part.svg"));
            const qsizetype at = svg.indexOf("height=\"") + 8;
            const double millimetres = svg.mid(at, svg.indexOf("mm", at) - at).toDouble();
            QVERIFY(millimetres > 20 && millimetres <= 230);
            const QRegularExpression foldedGroup(R"( \(\d[\d,]*\)$)");
            QVERIFY(!svgTexts(svg)["left-tree"].filter(foldedGroup).isEmpty());
        }
        for (const char* flag : {"--finding", "--disagreement"})
            QCOMPARE(runWithoutDisplay(start + QStringList{flag, "9999"}), 1);
        QCOMPARE(runWithoutDisplay(start + QStringList{"--report"}), 2);
    }

    void aTallPdfDeclaresAVersionThatAllowsIt() {
        Driver user;
        user.open();
        PageRequest page = user.workspace().currentPage();
        QVERIFY(exportFigure(page, FigureFormat::Pdf).startsWith("%PDF-1.4"));
        page.style.heightMm = 6000;
        const QByteArray tall = exportFigure(page, FigureFormat::Pdf);
        QVERIFY(tall.startsWith("%PDF-1.6") && tall.contains("/UserUnit"));
    }

    void failuresToStartOrWriteEndWithAMessage() {
#ifndef Q_OS_LINUX
        QSKIP("needs a POSIX shell, and a system that can lack a display");
#endif
        Driver user;
        const QStringList files{user.write("l", leftTree), user.write("r", rightTree)};
        QByteArray errors;
        QCOMPARE(runWithoutDisplay(files, &errors), 1);
        QVERIFY(errors.contains("is there a display?") && !errors.contains("einstall"));
#ifndef __SANITIZE_THREAD__ // Its runtime writes a file before main() can ignore the signal.
        QVERIFY(QDir().mkdir(user.path("out")));
        QCOMPARE(QProcess::execute(
                     "/bin/sh", QStringList{"-c", R"(ulimit -f 1; exec "$@" 2>/dev/null)", "sh",
                                            REGRAFT_PROGRAM, "--export", user.path("out/a.svg")} +
                                    files),
                 1);
        QVERIFY(QDir(user.path("out")).isEmpty(QDir::Files | QDir::Hidden));
#endif
    }

    void exportNeedsNoDisplay() {
        Driver user;
        const QStringList files{user.write("l", leftTree), user.write("r", rightTree)};
        QByteArray errors;
        QCOMPARE(
            runWithoutDisplay(files + QStringList{"--export", user.path("a.svg"), "--step", "2",
                                                  "--width", "100", "--no-legend", "--left-colour",
                                                  "#102030", "--phylogram", "--supports"},
                              &errors),
            0);
        QCOMPARE(errors, "");
        const QMap<QString, QStringList> texts = svgTexts(contentsOf(user.path("a.svg")));
        QVERIFY(!texts.contains("legend") && texts["right-tree"].contains("0.95") &&
                texts["caption"].front().startsWith("Step 2"));
        QCOMPARE(runWithoutDisplay(
                     files + QStringList{"--export", user.path("b.svg"), "--step", "3"}, &errors),
                 1);
        QVERIFY(errors.contains("ends at step 2") && !QFile::exists(user.path("b.svg")));
        QCOMPARE(runWithoutDisplay(files + QStringList{"--export", user.path("b.bmp")}), 2);
        QCOMPARE(runWithoutDisplay(files +
                                   QStringList{"--export", user.path("b.svg"), "--width", "wide"}),
                 2);
        QCOMPARE(
            runWithoutDisplay({files[0], user.path("missing"), "--export", user.path("b.svg")}), 1);
    }

    void anAnimationIsAGifThatAnotherReaderPlays() {
        Driver user;
        user.open();
        user.trigger("export-figure");
        auto& dialog = user.dialog<ExportDialog>();
        user.find<QComboBox>("content", &dialog).setCurrentIndex(PageRequest::Animation);
        user.find<QComboBox>("format", &dialog).setCurrentText("GIF");
        user.find<QLineEdit>("steps", &dialog).setText("0-1");
        user.find<QDoubleSpinBox>("dpi", &dialog).setValue(60);
        QVERIFY(waitFor([&] { return user.find<QPushButton>("save", &dialog).isEnabled(); }));
        user.click("save", &dialog);
        user.answerFileDialog(user.path("moves.gif"));

        PageRequest page = user.workspace().currentPage();
        page.content = PageRequest::Animation;
        page.steps = {0, 1};
        QImageReader reader(user.path("moves.gif"));
        QCOMPARE(reader.loopCount(), -1);
        int worst = 0;
        int pictures = 0;
        const auto compare = [&](const Sketch& sketch, double seconds) {
            const QImage wanted = toImage(sketch, 60);
            const QImage read = reader.read();
            QCOMPARE(read.size(), wanted.size());
            QCOMPARE(reader.nextImageDelay(), qRound(1000 * seconds));
            for (int at = 0; at < read.width() * read.height(); at += 7) {
                const QPoint pixel(at % read.width(), at / read.width());
                worst = std::max(worst,
                                 std::abs(qGray(read.pixel(pixel)) - qGray(wanted.pixel(pixel))));
            }
            ++pictures;
        };
        forEachPicture(page, compare, Progress::unwatched());
        QCOMPARE(reader.imageCount(), pictures);
        QVERIFY(pictures > 20 && worst < 16);
    }

    void aStoryboardBreaksIntoPagesAndASelectionIsExported() {
        Driver user;
        const Sides<QByteArray> pair = randomPair(30, 40, 2);
        user.open(pair.left, pair.right);
        user.clickClade(Side::Left, {"t1"});
        PageRequest page = user.workspace().currentPage();
        QVERIFY(svgTexts(exportFigure(page, FigureFormat::Svg)).contains("highlights"));
        page.content = PageRequest::Storyboard;
        page.steps = {};
        page.onPages = true;
        const std::vector<Sketch> pages = sketchPages(page);
        qsizetype panels = 0;
        for (const Sketch& each : pages) {
            QVERIFY(each.size.height() <= 247.01 * 72 / 25.4);
            QCOMPARE(misplacedText(each), "");
            panels += svgTexts(toSvg(each)).keys().filter("left-tree").size();
        }
        QCOMPARE(panels, static_cast<qsizetype>(user.player().stepCount()) + 1);
        QVERIFY(pages.size() > 1);
        QCOMPARE(exportFigure(page, FigureFormat::Pdf).count("/Type /Page\n"), std::ssize(pages));
    }

    void flagsFinishAFigureWithoutAWindow() {
        const Driver user;
        const QString left = user.write("l.tre", leftTree);
        const QString right = user.write("r.tre", rightTree);
        const QString table = user.write("t.csv", "id,kind\nAvo,<a&b>\nBek,<a&b>\nDax,=1+1\n");
        const QString out = user.path("f.svg");
        QCOMPARE(runWithoutDisplay({left, right, "--traits", table, "--colour-by", "kind",
                                    "--left-title", "A < B", "--italic", "--export", out}),
                 0);
        QVERIFY(svgTexts(contentsOf(out))["legend"].contains("<a&b>") &&
                svgTexts(contentsOf(out))["titles"].contains("A < B"));
        QVERIFY(contentsOf(out).contains("><tspan font-style=\"italic\">Avo</tspan></text>"));
        QByteArray errors;
        QCOMPARE(
            runWithoutDisplay(
                {left, right, "--traits", table, "--colour-by", "sort", "--export", out}, &errors),
            1);
        QVERIFY(errors.contains("there is no trait \"sort\", only: kind"));
        QCOMPARE(runWithoutDisplay({left, right, left, "--concordance", "--export", out}), 0);
        QVERIFY(svgTexts(contentsOf(out))["legend"].join(u' ').contains("Of 2 trees ("));
    }
};

REGRAFT_TEST(FigureTest);

} // namespace figure_test

#include "figure_test.moc"
