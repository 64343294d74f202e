#include "app/window/commands.h"

#include "app/figure/words.h"

#include <QActionGroup>
#include <QRegularExpression>

namespace regraft::app {

QString Commands::withoutMnemonic(QString text) {
    // Chinese adds its mnemonics in parentheses, which Qt leaves in.
    static const QRegularExpression mnemonic(QStringLiteral("\\(&.\\)|&"));
    return text.remove(mnemonic);
}

Commands::Commands(Document& document, QWidget& window) : document_(document), window_(window) {}

Commands::Entry Commands::add(QMenu* menu, const char* name, const QString& text,
                              const std::function<void()>& run) {
    auto* action = new QAction(text, &window_);
    action->setObjectName(name);
    action->setIconText(withoutMnemonic(text));
    connect(action, &QAction::triggered, this, [this, run] {
        run();
        refresh();
    });
    menu->setToolTipsVisible(true);
    menu->addAction(action);
    return {*this, action};
}

Commands::Entry Commands::addEdit(QMenu* menu, const char* name, const QString& text,
                                  const std::function<void(State&)>& edit) {
    const QString change = withoutMnemonic(text);
    return add(menu, name, text, [this, change, edit] { document_.change(change, edit); });
}

Commands::Entry Commands::addSwitch(QMenu* menu, const char* name, const QString& text,
                                    bool& (*field)(State&)) {
    return addEdit(menu, name, text, [field](State& state) { field(state) = !field(state); })
        .checkedIf([this, field] {
            // `field` only picks the member out; nothing is written.
            return field(const_cast<State&>(document_.state()));
        });
}

QAction* Commands::operator[](const char* name) const {
    return window_.findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
}

void Commands::onChange(std::function<void()> update) {
    update();
    updates_.push_back(std::move(update));
}

void Commands::refresh() const {
    for (const std::function<void()>& update : updates_)
        update();
}

Commands::Entry& Commands::Entry::keys(const QList<QKeySequence>& keys) {
    action_->setShortcuts(keys);
    return *this;
}

Commands::Entry& Commands::Entry::tip(const QString& tip) {
    action_->setToolTip(tip);
    action_->setStatusTip(tip);
    return *this;
}

Commands::Entry& Commands::Entry::enabledIf(std::function<bool()> condition) {
    commands_.onChange(
        [action = action_, condition = std::move(condition)] { action->setEnabled(condition()); });
    return *this;
}

Commands::Entry& Commands::Entry::shownIf(std::function<bool()> condition) {
    commands_.onChange(
        [action = action_, condition = std::move(condition)] { action->setVisible(condition()); });
    return *this;
}

Commands::Entry& Commands::Entry::checkedIf(std::function<bool()> condition) {
    action_->setCheckable(true);
    commands_.onChange(
        [action = action_, condition = std::move(condition)] { action->setChecked(condition()); });
    return *this;
}

Commands::Entry& Commands::Entry::unless(std::function<std::optional<Message>()> obstacle) {
    commands_.onChange([action = action_, obstacle = std::move(obstacle)] {
        const std::optional<Message> reason = obstacle();
        action->setEnabled(!reason || action->isChecked());
        action->setToolTip(reason ? plainTooltip(asSentence(translated(*reason)))
                                  : action->statusTip());
    });
    return *this;
}

Commands::Entry& Commands::Entry::in(QActionGroup* group) {
    group->addAction(action_);
    return *this;
}

} // namespace regraft::app
