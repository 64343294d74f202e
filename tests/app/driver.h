#pragma once

#include "app/window/canvas.h"
#include "app/window/desktop.h"

#include <QDialog>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

namespace regraft::app::testing {

// Two small trees with lengths and supports, one transfer and one interchange apart.
extern const char* const leftTree;
extern const char* const rightTree;

/// Waits long enough for a loaded machine under a sanitizer; nothing is timed by it.
bool waitFor(const std::function<bool()>& condition);

QByteArray contentsOf(const QString& path);
/// A random tree, and the same after some interchanges.
Sides<QByteArray> randomPair(NodeId leaves, std::size_t interchanges, unsigned seed);

/// The real window with a scratch folder, worked as a user would. A part that cannot be found or
/// used throws, which fails the test.
class Driver {
public:
    Driver();
    ~Driver();

    Workspace& workspace() { return desktop_->workspace(); }
    const State& state() { return workspace().state(); }
    const Analysis& analysis() { return workspace().results.analysis(); }
    Player& player() { return workspace().player; }
    Desktop& desktop() { return *desktop_; }
    MainWindow& window() { return desktop_->window(); }
    Canvas& canvas() { return find<Canvas>("canvas"); }
    /// Ends the program and starts it again, with the same settings and folder.
    void restart();

    QString path(const QString& name) const { return folder_.filePath(name); }
    QString write(const QString& name, const QByteArray& bytes) const;
    void open(const QByteArray& left = leftTree, const QByteArray& right = rightTree);
    /// With every taxon, where the pair would open as a backbone.
    void openWhole(const QByteArray& left, const QByteArray& right);
    /// Until no job runs and nothing moves.
    void settle();

    template <typename Widget>
    Widget& find(const QString& name, const QObject* within = nullptr) {
        auto* found = (within != nullptr ? within : &window())->findChild<Widget*>(name);
        if (found == nullptr)
            throw std::runtime_error("nothing is named " + name.toStdString());
        return *found;
    }
    template <typename Dialog>
    Dialog& dialog(const QString& name = {}) {
        for (Dialog* candidate : window().findChildren<Dialog*>(name))
            if (candidate->isVisible())
                return *candidate;
        throw std::runtime_error("the dialog is not open");
    }

    void trigger(const QString& action);
    void click(const QString& button, const QObject* within = nullptr);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void answerFileDialog(const QString& path);
    void answerInputDialog(const QString& text);
    /// Through the outgroup dialog, with one name on each line.
    void rootOn(const QString& names);
    void drop(const QStringList& paths, QPoint position);
    void clickRow(const QString& table, int row);
    QString cell(const QString& table, int row, int column);
    QString text(const QString& label);

    /// The lowest clade that holds these names.
    DrawnNode drawn(Side side, const QStringList& names);
    void clickClade(Side side, const QStringList& names);
    /// The names on screen, from the top.
    QStringList rows(Side side);
    /// The texts in one layer of the picture on screen.
    QStringList texts(const QString& layer);
    /// The marks in one layer of it.
    std::vector<Mark> marks(const QString& layer);
    QString note() { return texts("note").join(u' '); }

private:
    QTemporaryDir folder_;
    std::unique_ptr<Desktop> desktop_;
};

} // namespace regraft::app::testing
