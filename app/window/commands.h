#pragma once

#include "app/document/document.h"

#include <QAction>
#include <QMenu>

namespace regraft::app {

/// The actions of one window. Each says here when it is enabled or checked, and all are brought
/// up to date by `refresh`.
class Commands : public QObject {
    Q_OBJECT
public:
    /// Finishes one action.
    class Entry {
    public:
        Entry(Commands& commands, QAction* action) : commands_(commands), action_(action) {}

        Entry& keys(const QList<QKeySequence>& keys);
        Entry& tip(const QString& tip);
        Entry& enabledIf(std::function<bool()> condition);
        /// For what has no meaning at other times.
        Entry& shownIf(std::function<bool()> condition);
        Entry& checkedIf(std::function<bool()> condition);
        /// Disables it while there is an obstacle, which then is its tooltip. A choice that is
        /// in force stays enabled, so that it can be taken back.
        Entry& unless(std::function<std::optional<Message>()> obstacle);
        /// Makes it one of a set of which one is checked.
        Entry& in(QActionGroup* group);
        QAction* action() const { return action_; }

    private:
        Commands& commands_;
        QAction* action_;
    };

    Commands(Document& document, QWidget& window);

    static QString withoutMnemonic(QString text);

    QWidget& window() const { return window_; }

    Entry add(QMenu* menu, const char* name, const QString& text, const std::function<void()>& run);
    /// An action that changes the document; `text` also names the change.
    Entry addEdit(QMenu* menu, const char* name, const QString& text,
                  const std::function<void(State&)>& edit);
    /// An action that turns one choice in the document on and off.
    Entry addSwitch(QMenu* menu, const char* name, const QString& text, bool& (*field)(State&));

    QAction* operator[](const char* name) const;
    /// Calls `update` now and after every change.
    void onChange(std::function<void()> update);
    void refresh() const;

private:
    Document& document_;
    QWidget& window_;
    std::vector<std::function<void()>> updates_;
};

} // namespace regraft::app
