#include "app/figure/words.h"
#include "app/window/panels/panels.h"
#include "app/window/panels/sentence_rows.h"
#include "app/window/widgets.h"

namespace regraft::app {
namespace {

QString whyNoSteps(const Results& results) {
    if (results.planFailure())
        return asSentence(results.planFailure()->text());
    if (results.shownPlan().plan && results.analysis().grouped)
        return QObject::tr("No step is needed among the groups in the picture.");
    if (results.shownPlan().plan)
        return results.shownPlan().plan->size() > 0
                   ? QObject::tr("Nothing moves: the trees differ only in resolution.")
                   : QObject::tr("No step is needed.");
    if (results.isPlanning())
        return QObject::tr("Searching for a short plan…");
    return results.wasCancelled() ? QObject::tr("The search did not finish.") : QString();
}

} // namespace

QWidget* makeStepsPanel(Commands& commands, const Results& results, Player& player) {
    const auto explained = std::make_shared<ExplainedPlan>();
    auto* model = new TableModel(
        {{QObject::tr("Step"),
          [explained](std::size_t move) {
              return translated(moveCaption(*explained->pair, *explained->story, move + 1));
          }}},
        &commands.window());
    auto* view = new TableView(model, "steps", QObject::tr("Steps"));
    showAsSentences(view, 3, [explained](std::size_t move) {
        const auto rankOf = [&](std::size_t at) {
            return explained->disagreements ? (*explained->disagreements)[at] : std::nullopt;
        };
        return SentenceRow{move + 1, describe(*explained->pair, *explained->story, move),
                           moveDetails(explained->story->moves[move]),
                           move > 0 && rankOf(move) != rankOf(move - 1)};
    });
    commands.onChange([=, &results] {
        view->setPlaceholder(whyNoSteps(results));
        if (explained->story != results.shownPlan().story)
            model->reset([&] {
                *explained = results.shownPlan();
                return explained->story ? explained->story->moves.size() : 0;
            });
    });
    commands.onChange([view, model, &player] {
        const int row = static_cast<int>(player.step()) - 1;
        if (row != view->currentIndex().row())
            view->setCurrentIndex(model->index(row, 0));
    });
    QObject::connect(view, &TableView::chosen, view,
                     [&player](std::size_t move) { player.replay(move + 1); });
    QLabel* claims = plainLabel({}, true);
    claims->setObjectName("claims");
    claims->setWordWrap(true);
    claims->setMargin(8);
    QWidget* panel =
        panelWith({view, claims}, {{QObject::tr("As arrows"), commands["arrows"]},
                                   {QObject::tr("Search harder"), commands["search-harder"]},
                                   {QObject::tr("Export…"), commands["export-steps"]}});
    commands.onChange([claims, &results] {
        // The claims about the fewest moves stand under the picture.
        const std::shared_ptr<const Plan>& plan = results.shownPlan().plan;
        claims->setText(plan && plan->operation != Operation::Spr ? planClaims(*plan) : QString());
        if (results.analysis().grouped)
            claims->setText(QObject::tr("These are the steps among the groups in the picture."));
        claims->setHidden(claims->text().isEmpty());
    });
    return panel;
}

} // namespace regraft::app
