#include "app/window/dialogs/outgroup_dialog.h"
#include "app/window/menus/menus.h"

#include <QInputDialog>

namespace regraft::app {
namespace {

void askForText(Commands& commands, const QString& title, const QString& question,
                const QString& text, const std::function<void(const QString&)>& use) {
    auto* dialog = new QInputDialog(&commands.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(question);
    dialog->setTextValue(text);
    QObject::connect(dialog, &QInputDialog::textValueSelected, &commands, use);
    dialog->open();
}

void askAboutSelection(Commands& commands, Workspace& workspace, const QString& title,
                       const QString& question, void (Navigator::*use)(DrawnNode, const QString&)) {
    askForText(commands, title, question, {}, [&workspace, use](const QString& text) {
        if (workspace.selection.selected())
            (workspace.navigator.*use)(*workspace.selection.selected(), text);
    });
}

void askForTitle(Commands& commands, Workspace& workspace, Side side) {
    Document& document = workspace.document;
    askForText(commands, QObject::tr("Title"),
               QObject::tr("The title of this tree (empty for the name of its file):"),
               document.state().title(side), [&document, side](const QString& text) {
                   document.change(QObject::tr("Title"), [&](State& state) {
                       if (text.simplified() != state.title(side))
                           state.titles[side] = text.simplified().toStdString();
                   });
               });
}

void addSelectionActions(QMenu* menu, Commands& commands, Workspace& workspace) {
    Selection& selection = workspace.selection;
    const auto isClade = [&] {
        return selection.selected() && selection.isClade(*selection.selected());
    };
    const auto isEditable = [&] {
        const std::optional<DrawnNode> drawn = selection.selected();
        return drawn && workspace.edits.isPossible() &&
               selection.drawing(drawn->column).taxonCounts[drawn->node] > 0;
    };
    const auto isGroup = [&] {
        return selection.selected() && selection.hasSeveralTaxa(*selection.selected());
    };
    commands
        .add(menu, "show-only", QObject::tr("Show o&nly this clade"),
             [&] { workspace.navigator.showOnly(*selection.selected()); })
        .keys({Qt::Key_O})
        .enabledIf(isGroup);
    commands
        .add(menu, "rename-group", QObject::tr("Rena&me group…"),
             [&] {
                 askAboutSelection(
                     commands, workspace, QObject::tr("Rename group"),
                     QObject::tr(
                         "Its name in pictures, sentences and tables (empty for the usual one):"),
                     &Navigator::rename);
             })
        .keys({Qt::Key_F2})
        .enabledIf(isGroup);
    commands
        .add(menu, "shade", QObject::tr("S&hade and label…"),
             [&] {
                 askAboutSelection(
                     commands, workspace, QObject::tr("Shade clade"),
                     QObject::tr("The label of these taxa in both trees (empty for none):"),
                     &Navigator::shade);
             })
        .keys({Qt::Key_H})
        .enabledIf(isEditable);
    commands
        .addEdit(menu, "remove-shades", QObject::tr("Remo&ve all shading"),
                 [](State& state) { state.shades.clear(); })
        .shownIf([&] { return !workspace.state().shades.empty(); });
    commands
        .add(menu, "fold", QObject::tr("&Fold or unfold clade"),
             [&] {
                 const DrawnNode drawn = *selection.selected();
                 selection.setFolded(drawn, !selection.drawing(drawn.column).isFolded(drawn.node));
             })
        .keys({Qt::Key_F})
        .enabledIf(isClade);
    commands
        .addEdit(
            menu, "rotate", QObject::tr("R&otate clade"),
            [&](State& state) {
                std::set<CladeKey>& rotated = state.order.rotated[selection.selected()->side()];
                if (const auto [at, added] = rotated.insert(selection.keyOf(*selection.selected()));
                    !added)
                    rotated.erase(at);
            })
        .keys({Qt::Key_R})
        .enabledIf([&, isClade] {
            const std::optional<DrawnNode> drawn = selection.selected();
            return isClade() && !selection.drawing(drawn->column).isFolded(drawn->node) &&
                   (drawn->column > 0 || workspace.player.step() == 0);
        });
    commands
        .add(menu, "reroot", QObject::tr("&Reroot on this edge"),
             [&] { workspace.edits.rerootAt(*selection.selected()); })
        .keys({Qt::CTRL | Qt::Key_R})
        .enabledIf(isEditable);
    commands
        .add(menu, "drop", QObject::tr("Set these taxa asi&de"),
             [&] { workspace.edits.dropTaxa(*selection.selected()); })
        .keys(QKeySequence::keyBindings(QKeySequence::Delete))
        .tip(QObject::tr("Remove them from both trees"))
        .enabledIf(isEditable);
}

void addSideActions(QMenu* menu, Commands& commands, Workspace& workspace, Side side) {
    const QByteArray suffix = side == Side::Left ? "-left" : "-right";
    const auto isEditable = [&, side] {
        return workspace.edits.isPossible() &&
               (side == Side::Left || workspace.results.hasComparison());
    };
    commands
        .add(menu, "title" + suffix, QObject::tr("&Title…"),
             [&, side] { askForTitle(commands, workspace, side); })
        .enabledIf([&] { return workspace.state().hasBothTrees(); });
    commands
        .add(menu, "midpoint" + suffix, QObject::tr("Root at the &midpoint"),
             [&, side] { workspace.edits.rootAtMidpoint(side); })
        .enabledIf(isEditable);
    commands
        .add(menu, "root-like" + suffix, QObject::tr("Root like the &other tree"),
             [&, side] { workspace.edits.rootLikeTheOther(side); })
        .enabledIf([&, isEditable] { return isEditable() && workspace.results.hasComparison(); });
    const auto addOrder = [&](const QByteArray& name, const QString& text, LeafOrder order) {
        commands
            .addEdit(menu, name + suffix, text,
                     [side, order](State& state) {
                         state.order.order[side] = order;
                         state.order.rotated[side].clear();
                     })
            .checkedIf([&, side, order] { return workspace.state().order.order[side] == order; })
            .enabledIf([&] { return workspace.results.hasPicture(); });
    };
    addOrder("ladderise", QObject::tr("Ladderise, &small clades first"),
             LeafOrder::SmallCladesFirst);
    addOrder("ladderise-large", QObject::tr("Ladderise, &large clades first"),
             LeafOrder::LargeCladesFirst);
}

} // namespace

void fillTreeMenu(QMenu* menu, Commands& commands, Workspace& workspace) {

    addSelectionActions(menu, commands, workspace);
    menu->addSeparator();
    commands
        .add(menu, "outgroup", QObject::tr("Root both on an out&group…"),
             [&] {
                 askForOutgroup(workspace.results, workspace.navigator, workspace.edits,
                                commands.window());
             })
        .enabledIf([&] { return workspace.edits.isPossible(); });
    addSideActions(menu->addMenu(QObject::tr("&Left tree")), commands, workspace, Side::Left);
    addSideActions(menu->addMenu(QObject::tr("Righ&t tree")), commands, workspace, Side::Right);
    menu->addSeparator();

    commands
        .addEdit(menu, "untangle", QObject::tr("&Untangle"),
                 [](State& state) { state.order = {state.order.ownRoot}; })
        .keys({Qt::CTRL | Qt::Key_U})
        .tip(QObject::tr("Rotate clades so that few connectors cross"))
        .unless([&]() -> std::optional<Message> {
            const OrderChoices& order = workspace.state().order;
            if (order != OrderChoices{order.ownRoot})
                return std::nullopt;
            return Message::tr("the trees are untangled already");
        });
    const auto foldsIdentical = [&] {
        const MatchedPair* pair = workspace.results.analysis().pair();
        return pair != nullptr && !workspace.results.analysis().grouped &&
               workspace.state().drawing.folds.foldsIdentical(pair->taxonCount());
    };
    commands
        .addEdit(menu, "fold-identical", QObject::tr("Fold &identical"),
                 [foldsIdentical](State& state) {
                     state.drawing.folds.identical = !foldsIdentical();
                     state.drawing.folds.opened.clear();
                 })
        .keys({Qt::CTRL | Qt::Key_I})
        .tip(QObject::tr("Fold every clade that is the same in both trees"))
        .checkedIf(foldsIdentical)
        .enabledIf([&] {
            return workspace.results.hasComparison() && !workspace.results.analysis().grouped &&
                   !workspace.results.analysis().traitGroups;
        });
    commands
        .addEdit(menu, "unfold-all", QObject::tr("Unfold &all"),
                 [](State& state) { state.drawing.folds = {false}; })
        .enabledIf([&] {
            return workspace.results.hasPicture() &&
                   workspace.results.analysis().figureData->hasFolds;
        });
    commands.addEdit(menu, "swap", QObject::tr("&Swap sides"), &State::swapSides)
        .keys({Qt::CTRL | Qt::Key_T})
        .enabledIf([&] { return workspace.state().hasBothTrees(); });
}

} // namespace regraft::app
