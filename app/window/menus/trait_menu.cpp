#include "app/figure/words.h"
#include "app/window/dialogs/colours_dialog.h"
#include "app/window/dialogs/table_dialog.h"
#include "app/window/menus/menus.h"

#include <QMenu>

namespace regraft::app {
namespace {

/// A submenu that chooses one trait, or what `none` says.
void addSingleChoice(QMenu* menu, Commands& commands, Workspace& workspace, const char* name,
                     const QString& none, std::string TraitChoices::*member) {
    const QString change = Commands::withoutMnemonic(menu->title());
    menu->setObjectName(name);
    const auto choose = [member](State& state, const std::string& id) {
        state.traits.*member =
            id.empty() && member == &TraitChoices::labelBy ? ownNamesAsLabels : id;
        if (member == &TraitChoices::groupBy)
            state.trail.restart();
    };
    const auto isChosen = [member](const Analysis& analysis, const std::string& id) {
        const std::shared_ptr<const Matching>& matching = analysis.matching;
        if (!matching || !matching->traits)
            return id.empty();
        const std::optional<TraitSource> source =
            member == &TraitChoices::labelBy
                ? matching->labelSource
                : matching->traits->ofLeaves().find(analysis.state.traits.*member);
        return source ? source->id == id : id.empty();
    };
    commands
        .add(menu, QByteArray(name) + ":", none,
             [&workspace, change, choose] {
                 workspace.document.change(change, [&](State& state) { choose(state, {}); });
             })
        .checkedIf([&workspace, isChosen] { return isChosen(workspace.results.analysis(), {}); });
    addTraitChoices(menu, commands, workspace, name, change, isChosen, choose);
}

/// The trait that folds the trees, or else colours them.
std::optional<TraitSource> traitInUse(const Analysis& analysis) {
    const TraitChoices& chosen = analysis.state.traits;
    const std::string& id = !chosen.groupBy.empty()    ? chosen.groupBy
                            : !chosen.colourBy.empty() ? chosen.colourBy
                            : chosen.strips.empty()    ? chosen.labelBy
                                                       : chosen.strips.back();
    return analysis.matching && analysis.matching->traits
               ? analysis.matching->traits->ofLeaves().find(id)
               : std::nullopt;
}

/// A switch that is on where `member` is `whenOn` for the trait in use.
void addReading(QMenu* menu, Commands& commands, Workspace& workspace, const char* name,
                const QString& text, std::optional<bool> TraitReading::*member, bool whenOn) {
    const auto source = [&workspace] { return traitInUse(workspace.results.analysis()); };
    const auto isOn = [source, member, whenOn] {
        return source() && source()->reading.*member == whenOn;
    };
    commands
        .addEdit(menu, name, text,
                 [source, isOn, member, whenOn](State& state) {
                     if (source())
                         state.traits.readings[source()->id].*member = isOn() != whenOn;
                 })
        .tip(QObject::tr("For the trait that folds the trees, or else colours them"))
        .checkedIf(isOn)
        .shownIf([source] { return source().has_value(); });
}

} // namespace

void addTraitChoices(QMenu* menu, Commands& commands, Workspace& workspace, const QString& name,
                     const QString& change,
                     const std::function<bool(const Analysis&, const std::string&)>& isChosen,
                     const std::function<void(State&, const std::string&)>& choose) {
    constexpr std::size_t mostTraits = 200;
    commands.onChange([=, &commands, &workspace,
                       shown = std::vector<std::pair<std::string, QAction*>>()]() mutable {
        const Analysis& analysis = workspace.results.analysis();
        std::span<const TraitSource> sources;
        if (analysis.matching)
            sources = std::span(analysis.matching->traitSources)
                          .first(std::min(mostTraits, analysis.matching->traitSources.size()));
        if (!std::ranges::equal(sources, shown, {}, &TraitSource::id,
                                [](const auto& each) { return each.first; })) {
            for (const auto& each : std::exchange(shown, {}))
                delete each.second;
            for (const TraitSource& source : sources) {
                const QString title = menu->fontMetrics().elidedText(
                    translated(source.title).simplified(), Qt::ElideRight, 400);
                QAction* action = menu->addAction(
                    QString(title).replace(u'&', "&&"), &commands,
                    [=, &commands, &workspace, id = source.id] {
                        workspace.document.change(change, [&](State& state) { choose(state, id); });
                        commands.refresh();
                    });
                action->setObjectName(name + u':' + fromUtf8(source.id));
                action->setCheckable(true);
                shown.emplace_back(source.id, action);
            }
        }
        for (const auto& [id, action] : shown)
            action->setChecked(isChosen(analysis, id));
        menu->menuAction()->setEnabled(!shown.empty());
    });
}

void fillTraitMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener) {
    menu->setObjectName("trait-menu");
    addSingleChoice(menu->addMenu(QObject::tr("&Colour by")), commands, workspace, "colour-by",
                    QObject::tr("Nothing"), &TraitChoices::colourBy);
    addTraitChoices(
        menu->addMenu(QObject::tr("&Strips")), commands, workspace, "strip", QObject::tr("Strips"),
        [](const Analysis& analysis, const std::string& id) {
            return std::ranges::count(analysis.state.traits.strips, id) > 0;
        },
        [](State& state, const std::string& id) {
            if (std::erase(state.traits.strips, id) == 0)
                state.traits.strips.push_back(id);
        });
    addSingleChoice(menu->addMenu(QObject::tr("&Label by")), commands, workspace, "label-by",
                    QObject::tr("The names in the files"), &TraitChoices::labelBy);
    addSingleChoice(menu->addMenu(QObject::tr("&Fold by")), commands, workspace, "group-by",
                    QObject::tr("Nothing"), &TraitChoices::groupBy);
    commands
        .add(menu, "edit-colours", QObject::tr("&Edit colours…"),
             [&] { showColoursDialog(workspace.document, workspace.results, commands.window()); })
        .enabledIf([&] {
            const std::shared_ptr<const FigureData>& picture =
                workspace.results.analysis().figureData;
            return picture &&
                   (picture->tips || !picture->strips.empty() || !picture->shades.empty());
        });
    addReading(menu, commands, workspace, "as-categories",
               QObject::tr("Its &numbers are categories"), &TraitReading::isCategorical, true);
    addReading(menu, commands, workspace, "as-values",
               QObject::tr("Its “NA” and the like are &values"), &TraitReading::hasUnknowns, false);
    menu->addSeparator();
    commands
        .add(menu, "open-traits", QObject::tr("Open a table of &traits…"),
             [&] { opener.askForTable(TableUse::ForTraits); })
        .tip(QObject::tr("CSV, TSV, .xlsx or iTOL, with the names of the taxa in any column"));
    commands
        .add(menu, "reread-traits", QObject::tr("Read the table &otherwise…"),
             [&] { showTableDialog(workspace.files, commands.window()); })
        .shownIf([&] { return workspace.files.lastTraits() != nullptr; });
    commands.addEdit(menu, "remove-traits", QObject::tr("&Remove the traits"), &State::forgetTraits)
        .shownIf([&] { return workspace.state().traitTable != nullptr; });
}

} // namespace regraft::app
