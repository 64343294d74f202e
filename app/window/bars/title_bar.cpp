#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QToolButton>

namespace regraft::app {

QWidget* makeTitleBar(Commands& commands) {
    auto* bar = new QWidget;
    bar->setBackgroundRole(QPalette::Base);
    bar->setAutoFillBackground(true);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(12, 2, 46, 0);
    for (const Side side : bothSides) {
        auto* title = new ElidedLabel(Qt::ElideMiddle);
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
            row->addWidget(makeTrail(commands));
            row->addStretch();
        }
        commands.onChange([=, &workspace = commands.workspace()] {
            // While newer trees are being compared, or if that is cancelled, the old picture stays.
            const Analysis& shown = workspace.results.analysis();
            const OpenTree& open = (shown.matching ? shown.state : workspace.state()).trees[side];
            const std::shared_ptr<const Frame>& frame = workspace.player.frame();
            title->setText(titleAfter(open.title, frame && side == Side::Left ? frame->move : 0));
            title->setToolTip(plainTooltip(open.path));
            pick->setIconText(QObject::tr("All %1 trees…")
                                  .arg(shownNumber(static_cast<double>(open.treesInFile))));
            others->setVisible(pick->isEnabled());
        });
    }
    return bar;
}

} // namespace regraft::app
