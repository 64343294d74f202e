#include "app/figure/words.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace regraft::app {

QWidget* makeTrail(Commands& commands, const Results& results, Navigator& navigator) {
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
        QObject::connect(button, &QToolButton::clicked, trail, [place = button, &navigator] {
            navigator.returnTo(place->property("place").toUInt());
        });
        row->addWidget(arrow);
        row->addWidget(button);
    }
    QToolButton* every = actionButton(commands["every-taxon"]);
    every->setObjectName("every-taxon-button");
    every->setAutoRaise(false);
    row->addWidget(every);
    QToolButton* region = actionButton(commands["region"]);
    region->setObjectName("region-button");
    region->setAutoRaise(false);
    row->addWidget(region);
    trail->setFixedHeight(every->sizeHint().height());

    commands.onChange([=, &results] {
        const Analysis& analysis = results.analysis();
        const std::vector<TrailPlace>& places = analysis.trail;
        const qsizetype count = std::ssize(places);
        const qsizetype skipped = std::max<qsizetype>(count - mostShown, 0);
        for (qsizetype at = 0; at < mostShown; ++at) {
            const auto [arrow, button] = parts[at];
            const qsizetype place = at == 0 ? 0 : at + skipped;
            const bool shown = count > 1 && place < count;
            const bool isLast = place + 1 == count;
            arrow->setText(at == 1 && skipped > 0 ? QStringLiteral("› … ›") : QStringLiteral("›"));
            arrow->setVisible(shown && at > 0);
            button->setVisible(shown);
            if (!shown)
                continue;
            button->setProperty("place", static_cast<uint>(places[place].place));
            button->setText(trail->fontMetrics()
                                .elidedText(translated(places[place].name), Qt::ElideMiddle, 170)
                                .replace(u'&', "&&"));
            button->setAttribute(Qt::WA_TransparentForMouseEvents, isLast);
            QFont font = trail->font();
            font.setUnderline(!isLast);
            button->setFont(font);
        }
        region->setVisible(analysis.offers.region.has_value());
        every->setVisible(count == 1 && results.hasPicture() &&
                          (analysis.grouped || analysis.state.trail.everyTaxon.has_value()));
    });
    return trail;
}

} // namespace regraft::app
