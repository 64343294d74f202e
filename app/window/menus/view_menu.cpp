#include "app/window/appearance.h"
#include "app/window/menus/menus.h"

#include <QActionGroup>
#include <QSettings>

namespace regraft::app {
namespace {

void addZooming(QMenu* menu, Commands& commands, Workspace& workspace) {
    Viewport& viewport = workspace.viewport;
    const auto hasPicture = [&] { return workspace.results.hasPicture(); };
    commands.add(menu, "zoom-in", QObject::tr("Zoom &in"), [&] { viewport.zoom(1.6); })
        .keys({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal, Qt::Key_Plus})
        .enabledIf(hasPicture);
    commands.add(menu, "zoom-out", QObject::tr("Zoom &out"), [&] { viewport.zoom(1 / 1.6); })
        .keys({Qt::CTRL | Qt::Key_Minus, Qt::Key_Minus})
        .enabledIf(hasPicture);
    commands.add(menu, "stretch", QObject::tr("Str&etch edges"), [&] { viewport.stretch(1.5); })
        .keys({Qt::CTRL | Qt::Key_Right})
        .enabledIf(hasPicture);
    commands.add(menu, "shrink", QObject::tr("S&hrink edges"), [&] { viewport.stretch(1 / 1.5); })
        .keys({Qt::CTRL | Qt::Key_Left})
        .enabledIf(hasPicture);
    commands.add(menu, "fit", QObject::tr("&Fit"), [&] { viewport.fit(); })
        .keys({Qt::CTRL | Qt::Key_0})
        .tip(QObject::tr("Show the whole of both trees"))
        .enabledIf(hasPicture);
}

void addDrawing(QMenu* menu, Commands& commands, Workspace& workspace) {
    const auto obstacleUnless = [&workspace](const std::function<bool(const Analysis&)>& possible,
                                             Message reason) {
        return [&workspace, possible, reason = std::move(reason)]() -> std::optional<Message> {
            const Analysis& analysis = workspace.results.analysis();
            return !analysis.pair() || possible(analysis) ? std::nullopt : std::optional(reason);
        };
    };
    auto* shapes = new QActionGroup(menu);
    commands
        .addEdit(menu, "cladogram", QObject::tr("&Cladogram"),
                 [](State& state) { state.drawing.phylogram = false; })
        .in(shapes)
        .checkedIf([&] { return !workspace.state().drawing.phylogram; });
    commands
        .addEdit(menu, "phylogram", QObject::tr("&Phylogram"),
                 [](State& state) { state.drawing.phylogram = true; })
        .in(shapes)
        .tip(QObject::tr("Draw the edges to scale"))
        .checkedIf([&] { return workspace.state().drawing.phylogram; })
        .unless(obstacleUnless(
            [](const Analysis& analysis) {
                return analysis.matching->hasLengths.left || analysis.matching->hasLengths.right;
            },
            Message::tr("neither tree has lengths")));
    menu->addSeparator();
    commands
        .addSwitch(menu, "colour-by-length", QObject::tr("Colour by difference in &length"),
                   [](State& state) -> bool& { return state.drawing.colourByLength; })
        .tip(QObject::tr("Shared edges are purple where the right tree's is shorter, and green "
                         "where it is longer"))
        .unless(obstacleUnless(
            [](const Analysis& analysis) {
                return analysis.matching->hasLengths.left && analysis.matching->hasLengths.right;
            },
            Message::tr("this needs lengths in both trees")));
    commands
        .addSwitch(menu, "supports", QObject::tr("&Supports"),
                   [](State& state) -> bool& { return state.style.supports; })
        .tip(QObject::tr("Write supports on the edges that have room for them"))
        .unless(obstacleUnless(
            [](const Analysis& analysis) { return analysis.matching->supportCount > 0; },
            Message::tr("neither tree has supports")));
    for (const auto& [name, text, way] :
         {std::tuple("counts-as-numbers", QObject::tr("C&oncordance as numbers"),
                     CountsAs::Numbers),
          std::tuple("counts-as-both", QObject::tr("Concordance as pies an&d numbers"),
                     CountsAs::Both)})
        commands
            .addEdit(menu, name, text,
                     [chosen = way](State& state) {
                         state.style.countsAs =
                             state.style.countsAs == chosen ? CountsAs::Pies : chosen;
                     })
            .checkedIf([&, chosen = way] { return workspace.state().style.countsAs == chosen; })
            .shownIf([&] { return workspace.state().countsConcordance(); });
    commands.addSwitch(menu, "italic", QObject::tr("It&alic names"),
                       [](State& state) -> bool& { return state.style.italicNames; });
    commands.addSwitch(menu, "spaces", QObject::tr("U&nderscores as spaces"),
                       [](State& state) -> bool& { return state.style.spacesInNames; });
    commands
        .addSwitch(menu, "show-unmatched", QObject::tr("Show &unmatched leaves in grey"),
                   [](State& state) -> bool& { return state.drawing.showUnmatched; })
        .unless(obstacleUnless(
            [](const Analysis& analysis) {
                return !analysis.matching->unmatched.left.empty() ||
                       !analysis.matching->unmatched.right.empty();
            },
            Message::tr("both trees have the same names")));
}

/// A submenu that chooses the value of one of the program's settings.
void addPreference(QMenu* menu, Commands& commands, const QString& key,
                   const QList<std::pair<QString, QString>>& values,
                   const std::function<void(const QString&)>& apply) {
    auto* group = new QActionGroup(menu);
    for (const auto& [name, text] : values) {
        QAction* action = commands
                              .add(menu, qPrintable(key + u'-' + name), text,
                                   [key, value = name, apply] {
                                       QSettings().setValue(key, value);
                                       apply(value);
                                   })
                              .in(group)
                              .action();
        action->setCheckable(true);
        action->setChecked(QSettings().value(key, "system") == name);
    }
}

} // namespace

void fillViewMenu(QMenu* menu, Commands& commands, Workspace& workspace, Opener& opener,
                  const std::function<void()>& languageChanged) {
    const auto showsEvery = [&] {
        return workspace.results.hasPicture() && !workspace.results.analysis().grouped;
    };
    commands
        .add(menu, "every-taxon", QObject::tr("E&very taxon"),
             [&, showsEvery] { workspace.navigator.showEveryTaxon(!showsEvery()); })
        .keys({Qt::Key_E})
        .tip(QObject::tr("The whole trees, in place of a backbone of named groups"))
        .checkedIf(showsEvery)
        .enabledIf([&] { return workspace.results.hasPicture(); });
    commands
        .add(menu, "region", QObject::tr("&Whole region"),
             [&] { workspace.navigator.showFinding(*workspace.results.analysis().offers.region); })
        .keys({Qt::Key_W})
        .tip(QObject::tr("This finding among all the conflict that it is tangled with"))
        .enabledIf([&] { return workspace.results.analysis().offers.region.has_value(); });
    commands.add(menu, "go-back", QObject::tr("&Back"), [&] { workspace.navigator.goBack(); })
        .keys({Qt::ALT | Qt::Key_Left, Qt::Key_Backspace})
        .enabledIf([&] { return workspace.navigator.canGoBack(); });
    menu->addSeparator();
    addZooming(menu->addMenu(QObject::tr("&Zoom")), commands, workspace);
    fillTraitMenu(menu->addMenu(QObject::tr("T&raits")), commands, workspace, opener);
    menu->addSeparator();
    addDrawing(menu, commands, workspace);
    menu->addSeparator();
    addPreference(menu->addMenu(QObject::tr("&Theme")), commands, "theme",
                  {{"system", QObject::tr("System default")},
                   {"light", QObject::tr("Light")},
                   {"dark", QObject::tr("Dark")}},
                  applyTheme);
    // Each language is named in itself, for those who cannot read the current one.
    addPreference(menu->addMenu(QObject::tr("Lan&guage")), commands, "language",
                  {{"system", QObject::tr("System default")},
                   {"en", "English"},
                   {"es", "Español (traducido por un modelo)"},
                   {"zh_CN", "简体中文（模型翻译）"}},
                  [languageChanged](const QString&) { languageChanged(); });
}

} // namespace regraft::app
