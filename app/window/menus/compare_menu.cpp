#include "app/window/dialogs/measures_dialog.h"
#include "app/window/dialogs/reading_dialog.h"
#include "app/window/menus/menus.h"

#include <QActionGroup>
#include <QInputDialog>

namespace regraft::app {
namespace {

/// Asks for a number that may also be left out, and puts it in the document.
void askForNumber(Commands& commands, Workspace& workspace, const QString& title,
                  const QString& question, std::optional<double> current,
                  const std::function<bool(double)>& isValid,
                  const std::function<void(State&, std::optional<double>)>& set) {
    auto* dialog = new QInputDialog(&commands.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(question);
    dialog->setTextValue(current ? QString::number(*current, 'g', QLocale::FloatingPointShortest)
                                 : QString());
    QObject::connect(dialog, &QInputDialog::textValueSelected, &commands,
                     [=, &workspace](const QString& text) {
                         // No such number has thousands, so a comma can only be a decimal one.
                         bool valid = false;
                         const double number = QString(text).replace(u',', u'.').toDouble(&valid);
                         if (text.trimmed().isEmpty() || (valid && isValid(number)))
                             workspace.document.change(title, [&](State& state) {
                                 set(state, valid ? std::optional(number) : std::nullopt);
                             });
                         else
                             emit workspace.files.failed(
                                 {Message::tr("\"%1\" is not a number that can be used here")
                                      .arg(text.toStdString())});
                     });
    dialog->open();
}

void addMatching(QMenu* menu, Commands& commands, Workspace& workspace) {
    auto* group = new QActionGroup(menu);
    const auto add = [&](const char* name, const QString& text, const QString& tip, Match match) {
        return commands
            .addEdit(menu, name, text, [match](State& state) { state.compare.match = match; })
            .in(group)
            .tip(tip)
            .checkedIf([&, match] { return workspace.state().compare.match == match; });
    };
    add("match-topology", QObject::tr("&Names"),
        QObject::tr("An edge is shared if one in the other tree parts the names in the same way"),
        Match::Topology);
    add("match-degrees", QObject::tr("Names and &degrees"),
        QObject::tr("Each side of the edge must also have the same node degrees"), Match::Degrees);
    add("match-lengths", QObject::tr("Names, degrees and &lengths"),
        QObject::tr("The edge and each of its sides must also have the same inner lengths"),
        Match::Lengths)
        .unless([&] { return workspace.results.obstacles().lengthMatching; });
}

void addLinking(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener) {
    const auto linking = [&] { return workspace.state().links.linking(); };
    commands
        .addEdit(menu, "link-by-name", QObject::tr("By their &names"),
                 [](State& state) {
                     state.link({});
                     state.matchBy.clear();
                 })
        .checkedIf([&, linking] {
            return linking() == Linking::None && !workspace.state().match.oneCopy &&
                   workspace.state().matchBy.empty();
        });
    QMenu* byTrait = menu->addMenu(QObject::tr("By a &part of their names, or a column"));
    byTrait->setObjectName("match-by");
    addTraitChoices(
        byTrait, commands, workspace, "match-by", QObject::tr("Match names"),
        [](const Analysis& analysis, const std::string& id) {
            return analysis.state.matchBy == id;
        },
        [](State& state, const std::string& id) { state.matchLeavesBy(id); });
    commands
        .addEdit(menu, "one-copy", QObject::tr("Keep &one copy of each name"),
                 [](State& state) {
                     const bool wanted = !state.match.oneCopy;
                     if (state.links.linking() != Linking::None)
                         state.link({});
                     state.match.oneCopy = wanted;
                 })
        .tip(QObject::tr("For gene families: only the first leaf with each name stays"))
        .checkedIf([&] { return workspace.state().match.oneCopy; });
    commands
        .addEdit(menu, "all-copies", QObject::tr("Link &all copies of each name"),
                 [](State& state) { state.link({.allCopies = true}); })
        .tip(QObject::tr("For gene families: every leaf goes with all that have its name"))
        .checkedIf([&, linking] {
            return linking() == Linking::Copies && workspace.state().links.speciesBy.empty();
        });
    QMenu* species = menu->addMenu(QObject::tr("Link by &species, taken from"));
    species->setObjectName("species-by");
    addTraitChoices(
        species, commands, workspace, "species-by", QObject::tr("Link by species"),
        [](const Analysis& analysis, const std::string& id) {
            return analysis.state.links.speciesBy == id;
        },
        [](State& state, const std::string& id) { state.link({.speciesBy = id}); });
    commands
        .add(menu, "open-links", QObject::tr("Link by a &table…"),
             [&] { opener.askForTable(TableUse::ForLinks); })
        .tip(QObject::tr("Each row has a left and a right name, such as a host and its parasite"))
        .checkedIf([linking] { return linking() == Linking::Table; });
}

void addSets(QMenu* menu, Commands& commands, Workspace& workspace) {
    const auto hasSet = [&] {
        const State& state = workspace.state();
        return state.hasBothTrees() && (state.trees.left.set || state.trees.right.set);
    };
    commands
        .addEdit(menu, "concordance", QObject::tr("&Concordance"),
                 [](State& state) {
                     state.countsConcordance() ? state.stopCounting() : state.showConcordance();
                 })
        .keys({Qt::Key_C})
        .tip(QObject::tr("For each edge of one tree, how many trees of the set agree"))
        .checkedIf([&] { return workspace.state().countsConcordance(); })
        .shownIf(hasSet);
    commands
        .addSwitch(menu, "ignore-weights", QObject::tr("Ignore the trees' &weights"),
                   [](State& state) -> bool& { return state.ignoresWeights; })
        .shownIf([&] {
            const State& state = workspace.state();
            const Concordance* counts = workspace.results.analysis().concordance();
            return state.ignoresWeights || (counts != nullptr && counts->report.isWeighted) ||
                   state.trees.left.hasWeight || state.trees.right.hasWeight;
        });
    const auto step = [&](int by) {
        return [&workspace, by] {
            workspace.files.stepThroughSet(
                workspace.state().trees.right.set ? Side::Right : Side::Left, by);
        };
    };
    commands.add(menu, "next-tree", QObject::tr("Ne&xt tree of the set"), step(1))
        .keys({Qt::Key_J, Qt::CTRL | Qt::Key_Down})
        .shownIf(hasSet);
    commands.add(menu, "previous-tree", QObject::tr("Pre&vious tree of the set"), step(-1))
        .keys({Qt::Key_K, Qt::CTRL | Qt::Key_Up})
        .shownIf(hasSet);
}

} // namespace

void fillCompareMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener) {
    commands
        .add(menu, "measures", QObject::tr("M&easures…"),
             [&] {
                 MeasuresDialog::show(commands, workspace.results, workspace.measures,
                                      workspace.edits);
             })
        .keys({Qt::Key_M})
        .tip(QObject::tr("Quartets, information and the taxa that agree: distances that one stray "
                         "taxon cannot saturate"))
        .enabledIf([&] { return workspace.results.hasComparison(); });
    addSets(menu, commands, workspace);
    menu->addSeparator();
    auto* rooting = new QActionGroup(menu);
    commands
        .addEdit(menu, "unrooted", QObject::tr("&Unrooted"),
                 [](State& state) { state.match.rooted = false; })
        .in(rooting)
        .tip(QObject::tr("Where each tree has its root makes no difference"))
        .checkedIf([&] { return !workspace.state().match.rooted; });
    commands
        .addEdit(menu, "rooted", QObject::tr("&Rooted"),
                 [](State& state) { state.match.rooted = true; })
        .in(rooting)
        .tip(QObject::tr("The place of the root counts too"))
        .checkedIf([&] { return workspace.state().match.rooted; });
    menu->addSeparator();

    addLinking(menu->addMenu(QObject::tr("Lin&k leaves")), commands, workspace, opener);
    addMatching(menu->addMenu(QObject::tr("&Match edges by")), commands, workspace);
    commands
        .add(menu, "round-lengths", QObject::tr("Round &lengths…"),
             [&] {
                 askForNumber(
                     commands, workspace, QObject::tr("Round lengths"),
                     QObject::tr("Decimal places, from 0 to 15 (empty for no rounding):"),
                     workspace.state().compare.lengthDecimals,
                     [](double places) {
                         return places >= 0 && places <= 15 && places == std::floor(places);
                     },
                     [](State& state, std::optional<double> places) {
                         state.plan.lengthDecimals = state.compare.lengthDecimals = places;
                     });
             })
        .tip(QObject::tr("For matching by lengths, and for weighted interchanges"))
        .checkedIf([&] { return workspace.state().compare.lengthDecimals.has_value(); });
    commands
        .add(menu, "reading", QObject::tr("Supports and rea&ding…"),
             [&] {
                 ReadingDialog::show(commands, workspace.document, workspace.results,
                                     workspace.files);
             })
        .tip(QObject::tr("For each tree: its threshold, which labels are its supports, their "
                         "scale, and the code page"))
        .enabledIf([&] {
            return !workspace.state().trees.left.tree.empty() ||
                   !workspace.state().trees.right.tree.empty();
        });
    commands
        .add(menu, "collapse-short", QObject::tr("Collapse &short edges…"),
             [&] {
                 askForNumber(
                     commands, workspace, QObject::tr("Collapse short edges"),
                     QObject::tr("Collapse inner edges of this length or less, such as 1e-6 (empty "
                                 "for none):"),
                     workspace.state().weak.left.maxLength,
                     [](double length) { return length >= 0 && length < 1e300; },
                     [](State& state, std::optional<double> length) {
                         state.weak.left.maxLength = state.weak.right.maxLength = length;
                     });
             })
        .checkedIf([&] { return workspace.state().weak.left.maxLength.has_value(); });
    menu->addSeparator();
}

} // namespace regraft::app
