#include "tests/app/driver.h"

#include "app/figure/tree_view.h"
#include "engine/io/write.h"
#include "tests/support/random_trees.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QSettings>
#include <QTabWidget>

#include <QPlainTextEdit>

namespace regraft::app::testing {
namespace {

void require(bool condition, const QString& what) {
    if (!condition)
        throw std::runtime_error(what.toStdString());
}

} // namespace

const char* const leftTree = "(Out:3,(((Avo:1,Bek:1)95:1,(Cul:1,Rogue:2)40:1)Alpha:1,((Dax:1,Eno:1)"
                             "99:1,(Fip:1,(Gar:1,Hul:1)60:1)88:1)97:1):1);";
const char* const rightTree = "(Out:3,(((Avo:1,Bek:2)0.9:1,Cul:2)0.8:1,(((Dax:1,Rogue:1)0.5:1,Eno:"
                              "1)0.95:1,(Gar:1,(Fip:1,Hul:1)0.55:1)0.9:1)1:1):1);";

bool waitFor(const std::function<bool()>& condition) {
    constexpr int patience = 240'000;
    return QTest::qWaitFor(condition, patience);
}

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Sides<QByteArray> randomPair(NodeId leaves, std::size_t interchanges, unsigned seed) {
    regraft::testing::Random random(seed);
    const Tree tree = regraft::testing::randomTree({.leaves = leaves, .lengths = true}, random);
    return {QByteArray::fromStdString(toNewick(tree)),
            QByteArray::fromStdString(
                toNewick(regraft::testing::afterInterchanges(tree, interchanges, random)))};
}

Driver::Driver() {
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QCoreApplication::setOrganizationName("regraft-tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.path());
    QSettings().setValue("language", "en");
    restart();
    window().resize(1280, 720);
}

Driver::~Driver() = default;

void Driver::restart() {
    desktop_.reset();
    desktop_ = std::make_unique<Desktop>(path("recovery"));
    require(QTest::qWaitForWindowActive(&window()), "the window does not open");
}

QString Driver::write(const QString& name, const QByteArray& bytes) const {
    writeFile(path(name), bytes);
    return path(name);
}

void Driver::open(const QByteArray& left, const QByteArray& right) {
    drop({write("left.tre", left), write("right.tre", right)}, {100, 300});
    settle();
}

void Driver::openWhole(const QByteArray& left, const QByteArray& right) {
    open(left, right);
    click("every-taxon-button");
    settle();
}

void Driver::settle() {
    require(waitFor([this] {
                // Time is wound on, so that tests do not wait for animations.
                for (int i = 0; i < 20; ++i)
                    player().advance(0.05);
                return !workspace().isBusy() && player().isAtRest() &&
                       !workspace().viewport.isGliding();
            }),
            "the window does not come to rest");
    QCoreApplication::processEvents();
}

void Driver::trigger(const QString& action) {
    require(find<QAction>(action).isEnabled(), action + " is disabled");
    find<QAction>(action).trigger();
}

void Driver::click(const QString& button, const QObject* within) {
    auto& found = find<QAbstractButton>(button, within);
    require(found.isVisible() && found.isEnabled(), button + " cannot be clicked");
    QTest::mouseClick(&found, Qt::LeftButton, {}, {10, found.height() / 2});
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    window().activateWindow();
    require(QTest::qWaitForWindowActive(&window()), "the window is not active");
    QTest::keyClick(window().focusWidget() != nullptr ? window().focusWidget() : &window(), key,
                    modifiers);
}

void Driver::answerFileDialog(const QString& path) {
    auto& files = dialog<QFileDialog>();
    find<QLineEdit>("fileNameEdit", &files).setText(path);
    static_cast<QDialog&>(files).accept();
    settle();
}

void Driver::answerInputDialog(const QString& text) {
    dialog<QInputDialog>().setTextValue(text);
    dialog<QInputDialog>().accept();
    settle();
}

void Driver::rootOn(const QString& names) {
    trigger("outgroup");
    find<QPlainTextEdit>("names", &dialog<QDialog>("outgroup-dialog")).setPlainText(names);
    click("root", &dialog<QDialog>("outgroup-dialog"));
    settle();
}

void Driver::drop(const QStringList& paths, QPoint position) {
    QList<QUrl> urls;
    for (const QString& file : paths)
        urls << QUrl::fromLocalFile(file);
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter(position, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window(), &enter);
    require(enter.isAccepted(), "the drag is refused");
    QDropEvent release(position, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window(), &release);
}

void Driver::clickRow(const QString& table, int row) {
    auto& view = find<QTableView>(table);
    auto& tabs = find<QTabWidget>("panels");
    for (int tab = 0; tab < tabs.count(); ++tab)
        if (tabs.widget(tab)->isAncestorOf(&view))
            tabs.setCurrentIndex(tab);
    QCoreApplication::processEvents();
    const QModelIndex index = view.model()->index(row, 0);
    view.scrollTo(index);
    require(index.isValid() && view.isVisible(), table + " does not show that row");
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(index).center());
}

QString Driver::cell(const QString& table, int row, int column) {
    return find<QTableView>(table).model()->index(row, column).data().toString();
}

QString Driver::text(const QString& label) {
    return find<QLabel>(label).isVisible() ? find<QLabel>(label).text() : QString();
}

DrawnNode Driver::drawn(Side side, const QStringList& names) {
    const Drawing& drawing = *player().frame()->scenes[side].drawing;
    const MatchedPair& pair = player().figureData()->pair();
    for (NodeId node = drawing.outline.size(); node-- > 1;) {
        qsizetype held = 0;
        for (TaxonId taxon = 0; taxon < pair.taxonCount(); ++taxon)
            held +=
                drawing.holds(node, taxon) && names.contains(QString::fromUtf8(pair.name(taxon)));
        if (held == names.size())
            return {columnOf(side), node};
    }
    throw std::runtime_error("no clade holds those names");
}

void Driver::clickClade(Side side, const QStringList& names) {
    QTest::mouseClick(&canvas(), Qt::LeftButton, {}, canvas().positionOf(drawn(side, names)));
    require(workspace().selection.selected() == drawn(side, names),
            "the click selects something else");
    require(waitFor([&] {
                const auto& focus = workspace().selection.selectedFocus();
                return focus &&
                       DrawnNode{focus->column, focus->node} == workspace().selection.selected();
            }),
            "the selection is not examined");
}

QStringList Driver::rows(Side side) {
    QMap<double, QString> byHeight;
    double last = 0;
    const auto isSecondLine = [](const Mark& mark) {
        return mark.key % static_cast<quint64>(Part::Count) == markKey(0, Part::RestOfName);
    };
    for (const Layer& layer : canvas().sketch().layers)
        if (side == Side::Left ? layer.name == u"left-tree" || layer.name == u"moving-subtree"
                               : layer.name == u"right-tree")
            for (const Mark& mark : layer.marks) {
                if (mark.kind == Mark::Text && isSecondLine(mark))
                    byHeight[last] += u' ' + mark.text;
                else if (mark.kind == Mark::Text)
                    byHeight[last = mark.a.y()] = mark.text;
            }
    return byHeight.values();
}

std::vector<Mark> Driver::marks(const QString& name) {
    const Sketch sketch = canvas().sketch();
    const auto layer = std::ranges::find(sketch.layers, name, &Layer::name);
    return layer == sketch.layers.end() ? std::vector<Mark>() : layer->marks;
}

QStringList Driver::texts(const QString& name) {
    QStringList found;
    for (const Mark& mark : marks(name))
        if (mark.kind == Mark::Text)
            found << mark.text;
    return found;
}

} // namespace regraft::app::testing
