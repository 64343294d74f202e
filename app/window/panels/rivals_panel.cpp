#include "app/figure/figure.h"
#include "app/figure/paint.h"
#include "app/figure/words.h"
#include "app/window/appearance.h"
#include "app/window/panels/panels.h"
#include "app/window/widgets.h"
#include "engine/explain/concordance_words.h"

#include <QAbstractButton>
#include <QHBoxLayout>
#include <QMenu>
#include <QPainter>
#include <QScrollArea>
#include <QToolButton>

namespace regraft::app {
namespace {

/// The edge on the left and its rival on the right.
class RivalPicture : public QAbstractButton {
public:
    RivalPicture(std::shared_ptr<const FigureData> figureData, const Document& document)
        : figureData_(std::move(figureData)), document_(document) {
        setFixedHeight(6 * fontMetrics().height());
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::NoFocus);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Figure figure(figureData_,
                            Theme::forScreen(document_.state().style, isDark(palette()),
                                             QFontInfo(font()).pixelSize()));
        Sketch sketch = figure.blankSketch(size());
        figure.sketch(sketch, rect(), {.titles = false, .legend = false},
                      {figureData_->tanglegram->frame});
        QPainter painter(this);
        paintSketch(painter, sketch, 1 / devicePixelRatioF());
    }

private:
    std::shared_ptr<const FigureData> figureData_;
    const Document& document_;
};

QLabel* paragraph(const QString& text, const char* name, bool muted = false) {
    QLabel* label = plainLabel(text, muted);
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

/// A button for each of the first trees, and a menu for more.
QLayout* makeTreeButtons(const std::vector<std::size_t>& trees, Dissenters& dissenters) {
    constexpr std::size_t mostButtons = 4;
    constexpr std::size_t mostInMenu = 300;
    auto* row = new QHBoxLayout;
    row->setSpacing(3);
    row->addWidget(plainLabel(QObject::tr("Play in tree"), true));
    const auto addButton = [row](const QString& text) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button);
        return button;
    };
    QMenu* more = nullptr;
    for (std::size_t at = 0; at < std::min(trees.size(), mostInMenu); ++at) {
        const auto show = [&dissenters, index = trees[at]] { dissenters.showTree(index); };
        const QString number = QString::number(trees[at] + 1);
        if (at < mostButtons) {
            QToolButton* button = addButton(number);
            button->setObjectName("rival-tree-" + number);
            QObject::connect(button, &QToolButton::clicked, &dissenters, show);
            continue;
        }
        if (more == nullptr) {
            QToolButton* button = addButton(QObject::tr("More") + QStringLiteral("  "));
            button->setPopupMode(QToolButton::InstantPopup);
            button->setMenu(more = new QMenu(button));
            more->setStyleSheet("QMenu { menu-scrollable: 1; }");
        }
        more->addAction(number, &dissenters, show);
    }
    row->addStretch();
    return row;
}

QWidget* makeRivals(const Document& document, Dissenters& dissenters) {
    auto* page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(10, 8, 10, 8);
    column->setSpacing(3);
    const SetAnalysis& set = *dissenters.set();
    QLabel* name =
        paragraph(translated(nameOfEdge(set.explanation, *dissenters.edge())), "edge-name");
    QFont bold = name->font();
    bold.setBold(true);
    name->setFont(bold);
    column->addWidget(name);
    column->addWidget(
        paragraph(translated(describe(*set.concordance, *dissenters.edge())), "edge-counts", true));
    const Dissenters::Rivals rivals = dissenters.rivals().value_or(Dissenters::Rivals());
    for (const Dissenters::ShownRival& rival : rivals.commonest) {
        column->addSpacing(12);
        const QString count =
            rival.trees.size() == 1
                ? QObject::tr("1 tree")
                : QObject::tr("%1 trees").arg(shownNumber(static_cast<double>(rival.trees.size())));
        column->addWidget(
            paragraph(QObject::tr("%1: %2").arg(count, translated(rival.sentence)), "rival"));
        auto* picture = new RivalPicture(rival.picture, document);
        picture->setAccessibleName(translated(rival.sentence));
        picture->setToolTip(QObject::tr(
            "This edge on the left, and its rival on the right. Click to play the move."));
        QObject::connect(
            picture, &RivalPicture::clicked, &dissenters,
            [&dissenters, first = rival.trees.front()] { dissenters.showTree(first); });
        column->addWidget(picture);
        column->addLayout(makeTreeButtons(rival.trees, dissenters));
    }
    column->addSpacing(12);
    QStringList remarks;
    if (rivals.commonest.size() > 1)
        remarks << QObject::tr("A tree can have several of these rivals.");
    if (rivals.otherTrees > 0)
        remarks << QObject::tr("Trees with only rarer ones: %1.")
                       .arg(shownNumber(static_cast<double>(rivals.otherTrees)));
    if (!remarks.isEmpty())
        column->addWidget(paragraph(remarks.join(u' '), "rarer-rivals", true));
    column->addStretch();
    return page;
}

} // namespace

QWidget* makeRivalsPanel(const Document& document, Dissenters& dissenters) {
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setAccessibleName(QObject::tr("Rivals"));
    const auto fill = [scroller, &document, &dissenters] {
        if (dissenters.edge())
            scroller->setWidget(makeRivals(document, dissenters));
    };
    fill();
    QObject::connect(&dissenters, &Dissenters::edgeChanged, scroller, fill);
    auto* back = new QAction(QObject::tr("Back to the list of edges"), scroller);
    back->setObjectName("all-edges");
    QObject::connect(back, &QAction::triggered, scroller,
                     [&dissenters] { dissenters.choose(std::nullopt); });
    return panelWith({scroller}, {{QObject::tr("All edges"), back}});
}

} // namespace regraft::app
