#include "app/window/menus/menus.h"

#include <QActionGroup>

namespace regraft::app {
namespace {

void addPlayback(QMenu* menu, Commands& commands, Workspace& workspace) {
    Player& player = workspace.player;
    const auto hasSteps = [&] { return workspace.player.hasSteps(); };
    QAction* play =
        commands.add(menu, "play", {}, [&] { player.isPlaying() ? player.pause() : player.play(); })
            .keys({Qt::Key_Space})
            .enabledIf(hasSteps)
            .action();
    commands.onChange([play, &player] {
        play->setText(player.isPlaying() ? QObject::tr("&Pause") : QObject::tr("&Play"));
        play->setIconText(Commands::withoutMnemonic(play->text()));
    });
    commands.add(menu, "forward", QObject::tr("&Next step"), [&] { player.stepForward(); })
        .keys({Qt::Key_Right})
        .enabledIf(hasSteps);
    commands.add(menu, "back", QObject::tr("Pre&vious step"), [&] { player.stepBack(); })
        .keys({Qt::Key_Left})
        .enabledIf(hasSteps);
    commands.add(menu, "first", QObject::tr("Go to the st&art"), [&] { player.jumpTo(0); })
        .keys({Qt::Key_Home})
        .enabledIf(hasSteps);
    commands
        .add(menu, "last", QObject::tr("Go to the &end"),
             [&] { player.jumpTo(player.stepCount()); })
        .keys({Qt::Key_End})
        .enabledIf(hasSteps);
    commands
        .add(menu, "faster", QObject::tr("&Faster"), [&] { player.setSpeed(player.speed() * 2); })
        .keys({Qt::Key_BracketRight, Qt::Key_Period});
    commands
        .add(menu, "slower", QObject::tr("S&lower"), [&] { player.setSpeed(player.speed() / 2); })
        .keys({Qt::Key_BracketLeft, Qt::Key_Comma});
    commands
        .add(menu, "follow", QObject::tr("View f&ollows the steps"),
             [&] { player.setFollowing(!player.isFollowing()); })
        .checkedIf([&] { return player.isFollowing(); });
}

void addKinds(QMenu* menu, Commands& commands, Workspace& workspace) {
    const auto obstacle = [&](Operation operation, bool weighted) -> std::optional<Message> {
        const Obstacles& obstacles = workspace.results.obstacles();
        if (operation == Operation::Spr && weighted)
            return Message::tr("the fewest moves are counted, not measured by length");
        if (operation != Operation::Nni && !weighted)
            return std::nullopt;
        return operation == Operation::Stt ? obstacles.weightedTransfers
               : weighted                  ? obstacles.weightedInterchanges
                                           : obstacles.interchanges;
    };
    auto* operations = new QActionGroup(menu);
    const auto addOperation = [&](const char* name, const QString& text, const QString& tip,
                                  Operation operation) {
        commands
            .addEdit(menu, name, text,
                     [operation](State& state) {
                         state.plan.operation = operation;
                         state.plan.weighted = state.plan.weighted && operation != Operation::Spr;
                     })
            .in(operations)
            .tip(tip)
            .checkedIf([&, operation] { return workspace.state().plan.operation == operation; })
            .unless([&, obstacle, operation] {
                // Transfers always stay open as the way back.
                return obstacle(operation,
                                operation == Operation::Nni && workspace.state().plan.weighted);
            });
    };
    addOperation(
        "stt", QObject::tr("&Shortest routes (STT)"),
        QObject::tr("A step carries one subtree elsewhere, and costs the edges on its way"),
        Operation::Stt);
    addOperation("spr", QObject::tr("Fewest &moves (SPR)"),
                 QObject::tr("The fewest subtrees that must move, however far"), Operation::Spr);
    addOperation("nni", QObject::tr("&Interchanges (NNI)"),
                 QObject::tr("A step exchanges two subtrees across one edge"), Operation::Nni);
    commands
        .addEdit(menu, "weighted", QObject::tr("&Weighted by length"),
                 [](State& state) {
                     state.plan.weighted = !state.plan.weighted;
                     state.drawing.phylogram = state.drawing.phylogram || state.plan.weighted;
                 })
        .tip(QObject::tr(
            "A step costs the length that it passes, and the lengths must end up equal too"))
        .checkedIf([&] { return workspace.state().plan.weighted; })
        .unless([&, obstacle] { return obstacle(workspace.state().plan.operation, true); });
}

void addMethods(QMenu* menu, Commands& commands, Workspace& workspace) {
    auto* methods = new QActionGroup(menu);
    const auto add = [&](const char* name, const QString& text, const QString& tip, Method method) {
        commands.addEdit(menu, name, text, [method](State& state) { state.plan.method = method; })
            .in(methods)
            .tip(tip)
            .checkedIf([&, method] { return workspace.state().plan.method == method; });
    };
    add("best", QObject::tr("Shortest foun&d"),
        QObject::tr("Search for the lowest cost, then the fewest steps"), Method::Best);
    add("contract", QObject::tr("The paper's &construction"),
        QObject::tr("No search: many small steps, within the paper's guarantee"), Method::Contract);
    commands
        .addEdit(menu, "search-harder", QObject::tr("Search &harder"),
                 [](State& state) {
                     state.plan.method = Method::Best;
                     state.plan.effort = std::min(state.plan.effort * 8, 1e6);
                 })
        .tip(QObject::tr("Search eight times as long. Stopping keeps the best plan so far."))
        .unless([&]() -> std::optional<Message> {
            const std::shared_ptr<const Plan>& plan = workspace.results.plan().plan;
            if (!plan)
                return Message::tr("there is no plan yet");
            return plan->optimal() ? std::optional(Message::tr("this plan is optimal already"))
                                   : std::nullopt;
        });
}

} // namespace

void fillPlanMenu(QMenu* menu, Commands& commands, Workspace& workspace) {
    addPlayback(menu, commands, workspace);
    commands
        .add(menu, "arrows", QObject::tr("All moves in one pict&ure"),
             [&workspace] {
                 workspace.document.change(QObject::tr("All moves in one picture"),
                                           [](State& state) { state.arrows = !state.arrows; });
                 if (workspace.state().arrows)
                     workspace.player.jumpTo(0);
             })
        .keys({Qt::Key_A})
        .tip(QObject::tr("On the left tree, an arrow from where each clade is to where it goes"))
        .checkedIf([&] { return workspace.state().arrows; })
        .unless([&]() -> std::optional<Message> {
            if (workspace.state().plan.operation == Operation::Nni)
                return Message::tr("interchanges have no arrows");
            return std::nullopt;
        });
    menu->addSeparator();
    addKinds(menu, commands, workspace);
    menu->addSeparator();
    addMethods(menu, commands, workspace);
}

} // namespace regraft::app
