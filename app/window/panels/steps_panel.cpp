#include "app/figure/theme.h"
#include "app/figure/words.h"
#include "app/window/panels/panels.h"
#include "app/window/panels/table.h"
#include "app/window/widgets.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QTextLayout>

namespace regraft::app {
namespace {

/// A step as its number, its sentence and, below, its cost and supports.
class StepDelegate : public QStyledItemDelegate {
public:
    StepDelegate(std::shared_ptr<const ExplainedPlan> explained, QObject* parent)
        : QStyledItemDelegate(parent), explained_(std::move(explained)) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool current = option.state.testFlag(QStyle::State_Selected);
        const QPalette& palette = option.palette;
        const QFontMetrics& metrics = option.fontMetrics;
        const auto move = static_cast<std::size_t>(index.row());
        if (current) {
            painter->fillRect(option.rect,
                              mixed(palette.base().color(), palette.highlight().color(), 0.22));
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())),
                              palette.highlight());
        }
        const QRect words = option.rect.adjusted(numberWidth(metrics) + margin, 0, -margin, 0);
        const QStringList lines =
            sentenceLines(move, option.font, words.width(), words.height() / metrics.height() - 1);
        QRect line(words.left(),
                   words.center().y() - static_cast<int>(lines.size() + 1) * metrics.height() / 2,
                   words.width(), metrics.height());
        painter->setPen(palette.placeholderText().color());
        painter->drawText(
            QRect(option.rect.left(), line.top(), numberWidth(metrics), line.height()),
            Qt::AlignRight, QString::number(move + 1));
        painter->drawText(line.translated(0, static_cast<int>(lines.size()) * line.height()), 0,
                          metrics.elidedText(moveDetails(explained_->story->moves[move]),
                                             Qt::ElideRight, line.width()));
        painter->setPen(palette.text().color());
        for (const QString& text : lines) {
            painter->drawText(line, Qt::TextDontClip, text);
            line.translate(0, line.height());
        }
    }

    /// Rows are all of one height, which a sample of the sentences decides.
    int rowHeight(const QWidget& view) const {
        constexpr std::size_t sample = 40;
        constexpr int mostLines = 3;
        const int width = view.width() - numberWidth(view.fontMetrics()) - 2 * margin;
        qsizetype lines = 1;
        for (std::size_t move = 0; move < std::min(sample, explained_->story->moves.size()); ++move)
            lines = std::max(lines, sentenceLines(move, view.font(), width, mostLines).size());
        return static_cast<int>(lines + 1) * view.fontMetrics().height() + margin;
    }

private:
    static constexpr int margin = 8;

    int numberWidth(const QFontMetrics& metrics) const {
        return metrics.horizontalAdvance(QString::number(explained_->story->moves.size())) + margin;
    }

    QStringList sentenceLines(std::size_t move, const QFont& font, int width, int most) const {
        const Message sentence = describe(*explained_->pair, *explained_->story, move);
        return brokenIntoLines(
            fitted(sentence,
                   [&](const QString& text) {
                       return brokenIntoLines(text, font, width, most + 1).size() <= most;
                   }),
            font, width, most);
    }

    static QStringList brokenIntoLines(const QString& text, const QFont& font, int width,
                                       int most) {
        QTextLayout layout(text, font);
        QTextOption wrapping;
        wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(wrapping);
        QStringList lines;
        layout.beginLayout();
        for (QTextLine line; lines.size() < most && (line = layout.createLine()).isValid();) {
            line.setLineWidth(width);
            const QString part =
                text.mid(line.textStart(), lines.size() + 1 < most ? line.textLength() : -1);
            lines << QFontMetrics(font).elidedText(part.trimmed(), Qt::ElideRight, width);
        }
        layout.endLayout();
        return lines;
    }

    std::shared_ptr<const ExplainedPlan> explained_;
};

QString whyNoSteps(const Results& results) {
    if (results.planFailure())
        return asSentence(results.planFailure()->text());
    if (results.plan().plan)
        return results.plan().plan->size() > 0
                   ? QObject::tr("Nothing moves: the trees differ only in resolution.")
                   : QObject::tr("No step is needed.");
    if (results.isPlanning())
        return QObject::tr("Searching for a short plan…");
    return results.wasCancelled() ? QObject::tr("The search did not finish.") : QString();
}

/// Keeps `explained` and the rows of `model` those of the current plan.
void followPlan(Commands& commands, TableView* view, TableModel* model,
                const std::shared_ptr<ExplainedPlan>& explained,
                std::size_t (*count)(const Story&)) {
    commands.onChange([=, &results = commands.workspace().results] {
        view->setPlaceholder(whyNoSteps(results));
        if (explained->story != results.plan().story)
            model->reset([&] {
                *explained = results.plan();
                return explained->story ? count(*explained->story) : 0;
            });
    });
}

} // namespace

QWidget* makeStepsPanel(Commands& commands) {
    Player& player = commands.workspace().player;
    const auto explained = std::make_shared<ExplainedPlan>();
    auto* model = new TableModel(
        {{QObject::tr("Step"),
          [explained](std::size_t move) {
              return translated(moveCaption(*explained->pair, *explained->story, move + 1));
          }}},
        &commands.window());
    auto* view = new TableView(model, "steps", QObject::tr("Steps"));
    view->horizontalHeader()->hide();
    auto* delegate = new StepDelegate(explained, view);
    view->setItemDelegate(delegate);
    view->setVerticalScrollBarPolicy(
        Qt::ScrollBarAlwaysOn); // Or width and height chase each other.
    const auto fitRows = [view, delegate, explained] {
        if (explained->story)
            view->verticalHeader()->setDefaultSectionSize(delegate->rowHeight(*view->viewport()));
    };
    QObject::connect(model, &TableModel::modelReset, view, fitRows);
    QObject::connect(view->horizontalHeader(), &QHeaderView::sectionResized, view, fitRows);
    followPlan(commands, view, model, explained,
               [](const Story& story) { return story.moves.size(); });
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
    commands.onChange([claims, &results = commands.workspace().results] {
        // The claims about the fewest moves stand under the picture.
        const std::shared_ptr<const Plan>& plan = results.plan().plan;
        claims->setText(plan && plan->operation != Operation::Spr ? planClaims(*plan) : QString());
        claims->setHidden(claims->text().isEmpty());
    });
    return panel;
}

QWidget* makeMoversPanel(Commands& commands) {
    const auto explained = std::make_shared<ExplainedPlan>();
    const auto numbers = [explained](const QString& title, double (*value)(const Mover&)) {
        const auto number = [explained, value](std::size_t at) {
            return value(explained->story->movers[at]);
        };
        return TableModel::Column{
            title, [number](std::size_t at) { return shownNumber(number(at)); }, number};
    };
    auto* model = new TableModel(
        {{QObject::tr("Taxon or clade"),
          [explained](std::size_t at) {
              return translated(describe(*explained->pair, explained->story->movers[at].group));
          }},
         numbers(QObject::tr("Distance"), [](const Mover& mover) { return mover.distance; }),
         numbers(QObject::tr("Support"),
                 [](const Mover& mover) { return mover.strongestSupport; })},
        &commands.window());
    model->setTooltips([explained](std::size_t at) {
        const Mover& mover = explained->story->movers[at];
        return QObject::tr("%1\nSteps: %2. The support is the strongest that they break.")
            .arg(translated(describe(*explained->pair, mover.group)), QString::number(mover.moves));
    });
    auto* view = new TableView(model, "movers", QObject::tr("Movers"));
    followPlan(commands, view, model, explained,
               [](const Story& story) { return story.movers.size(); });
    QObject::connect(view, &TableView::chosen, view,
                     [explained, &player = commands.workspace().player](std::size_t at) {
                         player.replay(explained->story->movers[at].firstMove + 1);
                     });
    return panelWith({view}, {{QObject::tr("Export…"), commands["export-movers"]}});
}

} // namespace regraft::app
