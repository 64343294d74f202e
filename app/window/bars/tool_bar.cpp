#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/bars/search_box.h"
#include "app/window/widgets.h"

#include <QToolBar>
#include <QToolButton>

namespace regraft::app {

namespace {

/// Shown once there are traits other than the parts of the names.
void addTraitButton(QToolBar* bar, Commands& commands, const Results& results) {
    auto* button = new QToolButton;
    button->setObjectName("trait-button");
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(commands.window().findChild<QMenu*>("trait-menu"));
    commands.onChange([button, place = bar->addWidget(button), &results] {
        const Analysis& analysis = results.analysis();
        const bool isColoured = analysis.figureData && analysis.figureData->tips;
        place->setVisible(isColoured || analysis.traitGroups ||
                          (analysis.pair() && std::ranges::any_of(analysis.matching->traitSources,
                                                                  [](const TraitSource& source) {
                                                                      return source.kind !=
                                                                             TraitSource::NamePart;
                                                                  })));
        const QString text =
            isColoured ? QObject::tr("Colour by: %1")
                             .arg(translated(analysis.figureData->tips->title).simplified())
                       : QObject::tr("Traits");
        button->setText(
            button->fontMetrics().elidedText(text, Qt::ElideRight, 220).replace(u'&', "&&") +
            QStringLiteral("  "));
    });
}

} // namespace

QWidget* makeChooser(Commands& commands, const QString& name, const QList<QAction*>& choices) {
    auto* button = new QToolButton;
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(choices);
    button->menu()->setToolTipsVisible(true);
    commands.onChange([button, choices] {
        for (const QAction* choice : choices)
            if (choice->isChecked())
                button->setText(choice->iconText() + QStringLiteral("  ")); // Room for the arrow.
    });
    return button;
}

QToolBar* makeToolBar(Commands& commands, QMenu* editMenu, const Results& results,
                      Navigator& navigator) {
    auto* bar = new QToolBar(QObject::tr("Tools"));
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->addActions({commands["open-left"], commands["open-right"], commands["swap"]});
    bar->addSeparator();
    bar->addWidget(makeChooser(commands, QObject::tr("Whether the root counts"),
                               {commands["unrooted"], commands["rooted"]}));
    bar->addWidget(makeChooser(commands, QObject::tr("How the trees are drawn"),
                               {commands["cladogram"], commands["phylogram"]}));
    addTraitButton(bar, commands, results);
    bar->addSeparator();
    bar->addActions({commands["fit"]});

    auto* spring = new QWidget;
    spring->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spring);
    auto* search = new SearchBox(results, navigator);
    bar->addWidget(search);
    commands.onChange([search, &results] { search->setEnabled(results.hasPicture()); });
    commands
        .add(editMenu, "find", QObject::tr("&Find a name"),
             [search] {
                 search->setFocus();
                 search->selectAll();
             })
        .keys({QKeySequence::Find})
        .enabledIf([&] { return results.hasPicture(); });
    bar->addAction(commands["export-figure"]);
    return bar;
}

} // namespace regraft::app
