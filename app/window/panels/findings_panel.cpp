#include "app/figure/words.h"
#include "app/window/panels/finding_rows.h"
#include "app/window/panels/panels.h"
#include "app/window/widgets.h"
#include "engine/layout/drawn_roots.h"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace regraft::app {
namespace {

/// A remark above the list, with a button for what can be done about it.
struct Remark {
    Remark(const QString& name, const QString& buttonText, bool muted)
        : text(plainLabel({}, muted)) {
        text->setObjectName(name);
        text->setWordWrap(true);
        text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        button->setObjectName(name + "-button");
        button->setText(buttonText);
        button->setFocusPolicy(Qt::TabFocus);
        auto* layout = new QHBoxLayout(row);
        layout->setContentsMargins(8, 4, 6, 0);
        layout->addWidget(text, 1);
        layout->addWidget(button);
    }

    /// Empty words hide it.
    void say(const QString& words) const {
        text->setText(words);
        if (row->parentWidget() != nullptr)
            row->setHidden(words.isEmpty());
    }

    QWidget* row = new QWidget;
    QLabel* text;
    QToolButton* button = new QToolButton;
};

std::span<const FindingList::StrayRow> straysIn(const FindingList& list) {
    return list.summary() ? std::span(list.summary()->strays)
                          : std::span<const FindingList::StrayRow>();
}

/// The worst stray, with a button that sets it aside. The others are in a menu.
QWidget* makeStrays(Commands& commands, const FindingList& list, TreeEdits& edits) {
    const Remark remark("stray", QObject::tr("Set aside"), false);
    const auto setAside = [&edits](std::span<const FindingList::StrayRow> strays) {
        std::vector<TaxonId> taxa;
        for (const FindingList::StrayRow& stray : strays)
            taxa.insert(taxa.end(), stray.taxa.begin(), stray.taxa.end());
        if (!taxa.empty())
            edits.setAside(std::move(taxa));
    };
    remark.button->setToolTip(QObject::tr("Remove it from both trees. Undo brings it back."));
    QObject::connect(remark.button, &QToolButton::clicked, &edits,
                     [setAside, &list] { setAside(straysIn(list).first(1)); });

    auto* others = new QToolButton;
    others->setObjectName("all-strays");
    others->setFocusPolicy(Qt::TabFocus);
    others->setPopupMode(QToolButton::InstantPopup);
    others->setMenu(new QMenu(others));
    remark.row->layout()->addWidget(others);
    const auto fill = [setAside, menu = others->menu(), &list] {
        constexpr std::size_t mostListed = 20;
        const std::span<const FindingList::StrayRow> strays = straysIn(list);
        menu->clear();
        menu->addAction(QObject::tr("Set all %1 aside")
                            .arg(shownNumber(static_cast<double>(strays.size()))),
                        menu, [setAside, &list] { setAside(straysIn(list)); })
            ->setObjectName("set-all-aside");
        menu->addSection(QObject::tr("Set one aside"));
        for (const FindingList::StrayRow& stray : strays.first(std::min(mostListed, strays.size())))
            menu->addAction(translated(stray.sentence).simplified().replace(u'&', "&&"), menu,
                            [setAside, stray] {
                                setAside({&stray, 1});
                            });
    };
    fill();
    QObject::connect(&list, &FindingList::cleared, others, fill);
    QObject::connect(&list, &FindingList::rowsAdded, others, fill);
    commands.onChange([remark, others, &list] {
        const std::span<const FindingList::StrayRow> strays = straysIn(list);
        remark.say(strays.empty() ? QString() : translated(strays.front().sentence).simplified());
        others->setText(
            QObject::tr("%1 more").arg(shownNumber(static_cast<double>(strays.size()) - 1)) +
            QStringLiteral("  "));
        others->setHidden(strays.size() < 2);
    });
    return remark.row;
}

bool hasFindings(const FindingList& list) {
    return list.summary() && list.summary()->count > 0;
}

QWidget* makeRootOffer(Commands& commands, const Results& results, const FindingList& list) {
    const Remark remark("no-root", QObject::tr("Root") + QStringLiteral("  "), true);
    auto* ways = new QMenu(remark.button);
    ways->addAction(QObject::tr("On an outgroup…"), commands["outgroup"], &QAction::trigger);
    ways->addAction(
            QObject::tr("At the midpoint"), ways,
            [&commands, &results] {
                const Sides<bool> hasLengths = results.analysis().matching->hasLengths;
                commands[hasLengths.right && !hasLengths.left ? "midpoint-right" : "midpoint-left"]
                    ->trigger();
            })
        ->setObjectName("offered-midpoint");
    remark.button->setMenu(ways);
    remark.button->setPopupMode(QToolButton::InstantPopup);
    commands.onChange([remark, &results, &list] {
        remark.say(results.analysis().offers.rooting && hasFindings(list)
                       ? translated(noteOnLackingRoot())
                       : QString());
    });
    return remark.row;
}

QWidget* makeStrongLevels(Commands& commands, const FindingList& list) {
    const Remark remark("strong", QObject::tr("Change…"), true);
    QObject::connect(remark.button, &QToolButton::clicked, commands["reading"], &QAction::trigger);
    commands.onChange([remark, &list] {
        const StrongSupports strong =
            hasFindings(list) ? list.search()->strong() : StrongSupports();
        const std::optional<Message> assumed = noteOnAssumedKinds(strong);
        const QString levels = asSentence(translated(describe(strong).value_or(Message())));
        remark.say(assumed ? QObject::tr("%1 (assumed)").arg(levels) : levels);
        remark.text->setToolTip(assumed ? plainTooltip(translated(*assumed)) : QString());
    });
    return remark.row;
}

/// The filter shows only for a list that is long enough to need it, and the choice of a rank only
/// if a table gives some.
QWidget* makeNarrowing(Commands& commands, const Results& results, FindingList& list) {
    auto* text = new QLineEdit(list.filter());
    text->setObjectName("finding-filter");
    text->setPlaceholderText(QObject::tr("Filter by name"));
    text->setAccessibleName(text->placeholderText());
    text->setClearButtonEnabled(true);
    QObject::connect(text, &QLineEdit::textChanged, &list, &FindingList::setFilter);
    auto* rank = new QToolButton;
    rank->setObjectName("among-groups");
    rank->setText(QObject::tr("Among groups") + QStringLiteral("  "));
    rank->setToolTip(QObject::tr("Which phyla, families or other groups are placed differently"));
    rank->setFocusPolicy(Qt::TabFocus);
    rank->setPopupMode(QToolButton::InstantPopup);
    rank->setMenu(commands.window().findChild<QMenu*>("group-by"));

    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins(6, 4, 6, 4);
    row->addWidget(text, 1);
    row->addWidget(rank, 0, Qt::AlignRight);
    commands.onChange([text, rank, &results, &list] {
        constexpr std::size_t few = 7;
        text->setVisible(!list.filter().isEmpty() ||
                         (list.summary() && list.summary()->count > few));
        rank->setVisible(hasFindings(list) && results.analysis().state.traitTable);
    });
    return controls;
}

} // namespace

QWidget* makeFindingsPanel(Commands& commands, QMenu* menu, const FindingParts& parts,
                           TreeEdits& edits) {
    auto* rows = new FindingRows("findings", parts.document, parts.list, parts.navigator);
    const auto hasRows = [&list = parts.list] { return !list.rows().empty(); };
    QAction* next =
        commands
            .add(menu, "next-finding", QObject::tr("&Next finding"), [rows] { rows->advance(1); })
            .keys({Qt::Key_N, Qt::Key_F3})
            .enabledIf(hasRows)
            .action();
    QAction* previous = commands
                            .add(menu, "previous-finding", QObject::tr("&Previous finding"),
                                 [rows] { rows->advance(-1); })
                            .keys({Qt::Key_P, Qt::SHIFT | Qt::Key_F3})
                            .enabledIf(hasRows)
                            .action();
    QWidget* panel = panelWith({makeStrays(commands, parts.list, edits),
                                makeRootOffer(commands, parts.results, parts.list),
                                makeStrongLevels(commands, parts.list),
                                makeNarrowing(commands, parts.results, parts.list), rows},
                               {{QObject::tr("Previous"), previous},
                                {QObject::tr("Next"), next},
                                {QObject::tr("Export"), commands["export-findings"]}});
    auto* exports = new QMenu(panel);
    exports->addActions({commands["export-report"], commands["export-findings"],
                         commands["export-differences"], commands["export-movers"]});
    panel->findChild<QPushButton*>("export-findings-button")->setMenu(exports);
    return panel;
}

} // namespace regraft::app
