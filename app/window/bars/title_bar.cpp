#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QToolButton>

namespace regraft::app {

namespace {

class TitleLabel : public ElidedLabel {
public:
    explicit TitleLabel(QAction* edit) : ElidedLabel(Qt::ElideMiddle), edit_(edit) {}

protected:
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { edit_->trigger(); }

private:
    QAction* edit_;
};

/// The way from one tree of a set to all of them at once.
QWidget* makeConcordanceButton(Commands& commands, const Results& results, Navigator& navigator) {
    auto* button = new QToolButton;
    button->setObjectName("concordance-button");
    button->setText(commands["concordance"]->iconText());
    button->setToolTip(commands["concordance"]->toolTip());
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QToolButton::clicked, &navigator, &Navigator::showConcordance);
    commands.onChange([button, &commands, &results] {
        const Sides<OpenTree>& trees = results.analysis().state.trees;
        constexpr std::size_t fewestTrees = 3;
        if (button->parentWidget() != nullptr)
            button->setVisible(commands["concordance"]->isVisible() &&
                               (results.hasComparison() || !results.hasPicture()) &&
                               std::max(trees.left.treesInFile, trees.right.treesInFile) >=
                                   fewestTrees);
    });
    return button;
}

} // namespace

QWidget* makeTitleBar(Commands& commands, const Document& document, const Results& results,
                      const Player& player, Navigator& navigator) {
    auto* bar = new QWidget;
    bar->setBackgroundRole(QPalette::Base);
    bar->setAutoFillBackground(true);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(12, 2, 46, 0);
    for (const Side side : bothSides) {
        auto* title = new TitleLabel(commands[side == Side::Left ? "title-left" : "title-right"]);
        title->setObjectName(side == Side::Left ? "left-title" : "right-title");
        QFont font = title->font();
        font.setBold(true);
        title->setFont(font);
        title->setIndent(0);
        QAction* pick = commands[side == Side::Left ? "pick-left" : "pick-right"];
        QToolButton* others = actionButton(pick);
        others->setAutoRaise(false);
        row->addWidget(side == Side::Left ? static_cast<QWidget*>(title) : others);
        row->addWidget(side == Side::Left ? static_cast<QWidget*>(others) : title);
        if (side == Side::Left) {
            row->addStretch();
            row->addWidget(makeTrail(commands, results, navigator));
            row->addStretch();
            row->addWidget(makeConcordanceButton(commands, results, navigator));
        }
        commands.onChange([=, &document, &results, &player] {
            // While newer trees are being compared, or if that is cancelled, the old picture stays.
            const Analysis& shown = results.analysis();
            const State& state = shown.matching ? shown.state : document.state();
            const OpenTree& open = state.trees[side];
            const std::shared_ptr<const Frame>& frame = player.frame();
            title->setText(
                titleAfter(state.title(side), frame && side == Side::Left ? frame->move : 0));
            title->setToolTip(plainTooltip(
                (open.path + u'\n' + QObject::tr("Double-click to change the title")).trimmed()));
            pick->setIconText(QObject::tr("All %1 trees…")
                                  .arg(shownNumber(static_cast<double>(open.treesInFile))));
            others->setVisible(pick->isEnabled());
        });
    }
    return bar;
}

} // namespace regraft::app
