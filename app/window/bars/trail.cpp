#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace regraft::app {
namespace {

/// From the whole comparison to the picture.
QStringList placesOf(const Analysis& analysis) {
    if (!analysis.pair())
        return {};
    QStringList places{QObject::tr("All taxa")};
    for (const Message& name : analysis.trailNames)
        places << translated(name);
    if (const std::optional<std::size_t> rank = analysis.state.view.disagreement;
        rank && analysis.grouped)
        places << QObject::tr("Disagreement %1").arg(*rank + 1);
    return places;
}

} // namespace

QWidget* makeTrail(Commands& commands) {
    constexpr qsizetype mostShown = 4;
    auto* trail = new QWidget;
    auto* row = new QHBoxLayout(trail);
    row->setContentsMargins({});
    row->setSpacing(0);
    QList<std::pair<QLabel*, QToolButton*>> parts;
    for (qsizetype at = 0; at < mostShown; ++at) {
        const auto [arrow, button] = parts.emplaceBack(plainLabel({}, true), new QToolButton);
        button->setObjectName(QStringLiteral("trail-%1").arg(at));
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        QObject::connect(button, &QToolButton::clicked, trail, [place = button, &commands] {
            commands.workspace().navigator.returnTo(place->property("clades").toUInt());
        });
        row->addWidget(arrow);
        row->addWidget(button);
    }
    QToolButton* every = actionButton(commands["every-taxon"]);
    every->setObjectName("every-taxon-button");
    every->setAutoRaise(false);
    row->addWidget(every);
    trail->setFixedHeight(every->sizeHint().height());

    commands.onChange([=, &results = commands.workspace().results] {
        const Analysis& analysis = results.analysis();
        const QStringList places = placesOf(analysis);
        const qsizetype skipped = std::max<qsizetype>(places.size() - mostShown, 0);
        for (qsizetype at = 0; at < mostShown; ++at) {
            const auto [arrow, button] = parts[at];
            const qsizetype place = at == 0 ? 0 : at + skipped;
            const bool shown = places.size() > 1 && place < places.size();
            const bool isLast = place + 1 == places.size();
            arrow->setText(at == 1 && skipped > 0 ? QStringLiteral("› … ›") : QStringLiteral("›"));
            arrow->setVisible(shown && at > 0);
            button->setVisible(shown);
            button->setProperty("clades", static_cast<uint>(place));
            button->setText(trail->fontMetrics()
                                .elidedText(places.value(place), Qt::ElideMiddle, 170)
                                .replace(u'&', "&&"));
            button->setAttribute(Qt::WA_TransparentForMouseEvents, isLast);
            QFont font = trail->font();
            font.setUnderline(!isLast);
            button->setFont(font);
        }
        every->setVisible(places.size() == 1 &&
                          (analysis.grouped || analysis.state.view.everyTaxon.has_value()));
    });
    return trail;
}

} // namespace regraft::app
