#include "app/window/bars/notice_bar.h"

#include "app/figure/theme.h"
#include "app/figure/words.h"
#include "app/window/widgets.h"

#include <QFileInfo>
#include <QFontDatabase>
#include <QGridLayout>
#include <QPainter>
#include <QPushButton>

namespace regraft::app {
namespace {

QString describe(const Failure& failure) {
    const Place& place = failure.place;
    const QString cause = translated(failure.cause);
    const QString file = QFileInfo(fromUtf8(place.file)).fileName();
    if (place.line > 0 && place.column > 0)
        return NoticeBar::tr("%1, line %2, column %3: %4")
            .arg(file, QString::number(place.line), QString::number(place.column), cause);
    if (place.line > 0)
        return NoticeBar::tr("%1, line %2: %3").arg(file, QString::number(place.line), cause);
    return file.isEmpty() ? asSentence(cause) : NoticeBar::tr("%1: %2").arg(file, cause);
}

QString excerptOf(const Place& place) {
    QString line = fromUtf8(place.excerpt).replace(u'\t', u' ');
    if (line.isEmpty() || place.excerptColumn == 0)
        return line;
    return line + u'\n' + QString(static_cast<qsizetype>(place.excerptColumn) - 1, u' ') + u'^';
}

bool restsOnGuess(const Analysis& analysis) {
    return std::ranges::any_of(bothSides, [&](Side side) {
        const Guesses& guesses = analysis.state.trees[side].guesses;
        return guesses.encoding.guessed || guesses.marks || guesses.nodeNumbers ||
               (analysis.matching && analysis.matching->scales[side] &&
                analysis.matching->scales[side]->warning);
    });
}

} // namespace

NoticeBar::NoticeBar(Document& document, const Results& results, const Files& files,
                     const Player& player, const TreeEdits& edits)
    : document_(document), results_(results), text_(plainLabel()), excerpt_(plainLabel()),
      action_(new QPushButton), correct_(new QPushButton(tr("Read otherwise…"))),
      dismiss_(new QPushButton) {
    setObjectName("notice");
    text_->setObjectName("notice-text");
    text_->setWordWrap(true);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    excerpt_->setObjectName("notice-excerpt");
    excerpt_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    excerpt_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    action_->setObjectName("notice-action");

    dismiss_->setObjectName("notice-dismiss");
    dismiss_->setFocusPolicy(Qt::TabFocus);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(14, 5, 8, 5);
    grid->addWidget(text_, 0, 0);
    grid->addWidget(excerpt_, 1, 0);
    grid->addWidget(action_, 0, 1, Qt::AlignTop);
    correct_->setObjectName("notice-correct");
    correct_->setFocusPolicy(Qt::TabFocus);
    connect(correct_, &QPushButton::clicked, this, &NoticeBar::correctionWanted);
    grid->addWidget(correct_, 0, 2, Qt::AlignTop);
    grid->addWidget(dismiss_, 0, 3, Qt::AlignTop);
    grid->setColumnStretch(0, 1);

    connect(dismiss_, &QPushButton::clicked, this, &NoticeBar::dismiss);
    connect(action_, &QPushButton::clicked, this, [this] {
        const std::optional<Offer> chosen = firstOffer();
        offer_.reset();
        if (chosen)
            chosen->accept();
        refresh();
    });
    const auto fail = [this](const Failure& failure) {
        failure_ = failure;
        refresh();
    };
    const auto note = [this](const QString& text) {
        notes_ << text;
        refresh();
    };
    connect(&files, &Files::failed, this, fail);
    connect(&results, &Results::failed, this, fail);
    connect(&player, &Player::failed, this, fail);
    connect(&edits, &TreeEdits::failed, this, fail);
    connect(&files, &Files::offered, this, &NoticeBar::offer);
    connect(&files, &Files::noted, this, note);
    connect(&edits, &TreeEdits::noted, this, note);
    connect(&results, &Results::analysisChanged, this, &NoticeBar::refresh);
    connect(&results, &Results::suggestionsChanged, this, &NoticeBar::refresh);
    connect(&results, &Results::planChanged, this, &NoticeBar::refresh);
    connect(&document, &Document::changed, this, [this] {
        failure_.reset();
        notes_.clear();
        if (offer_ && !offer_->decline) // It was about the document as it was.
            offer_.reset();
        refresh();
    });
    refresh();
}

void NoticeBar::offer(const Offer& offer) {
    offer_ = offer;

    refresh();
}

std::optional<Offer> NoticeBar::remedy() const {
    const Analysis& analysis = results_.analysis();
    std::optional<Offer> found;
    if (const std::optional<MatchingTrait>& better = analysis.betterMatch)
        found = {asSentence(translated(better->inWords())) + u'.',
                 better->isSpecies ? tr("Link them so") : tr("Match them so"),
                 [&document = document_, trait = *better] {
                     document.change(tr("Match names"), [&](State& state) { state.apply(trait); });
                 }};
    else if (!analysis.unknownTaxa.empty())
        found = {asSentence(translated(analysis.unknownTaxa.front().inWords)),
                 tr("These are values"),
                 [&document = document_, id = analysis.unknownTaxa.front().traitId] {
                     document.change(tr("Read as values"), [&](State& state) {
                         state.traits.readings[id].hasUnknowns = false;
                     });
                 }};
    return found && !dismissed_.contains(found->text) ? found : std::nullopt;
}

std::optional<Offer> NoticeBar::firstOffer() const {
    // A table whose column would match the trees matters more than the way it was read.
    const bool givesWay =
        offer_ && offer_->text.isEmpty() && results_.analysis().betterMatch && remedy();
    return offer_ && !givesWay ? offer_ : remedy();
}

QStringList NoticeBar::warnings() const {
    QStringList lines = results_.warnings();
    if (results_.analysis().pair() && !results_.suggestions().empty())
        lines.prepend(tr("Some names were left out that may only be spelled differently. Match "
                         "them in the Taxa panel."));
    if (const std::optional<MatchingTrait>& better = results_.analysis().betterMatch)
        lines.prepend(asSentence(translated(better->inWords())) + u'.');
    return lines;
}

void NoticeBar::dismiss() {
    if (failure_) {
        failure_.reset();
    } else if (offer_ && !offer_->text.isEmpty()) {
        if (const std::function<void()> decline = std::exchange(offer_, std::nullopt)->decline)
            decline();
    } else {
        offer_.reset();
        notes_.clear();
        dismissed_ = warnings();
    }
    refresh();
}

void NoticeBar::refresh() {
    constexpr qsizetype mostLines = 3;
    QStringList lines = notes_ + warnings();
    lines.removeIf([this](const QString& line) { return dismissed_.contains(line); });
    if (failure_)
        lines = {describe(*failure_)};
    else if (offer_ && !offer_->text.isEmpty())
        lines.prepend(offer_->text);
    const std::optional<Offer> offered = firstOffer();
    if (offered)
        action_->setText(offered->acceptText);
    dismiss_->setText(offer_ && offer_->decline && !failure_ ? offer_->declineText : tr("Dismiss"));
    correct_->setHidden(failure_ || offer_ || !restsOnGuess(results_.analysis()));
    text_->setToolTip(lines.size() > mostLines ? plainTooltip(lines.join(u'\n')) : QString());
    if (lines.size() > mostLines)
        lines = lines.first(mostLines - 1)
                << tr("… and %1 more; hover here to see all.").arg(lines.size() - mostLines + 1);
    text_->setText(lines.join(u'\n'));
    excerpt_->setText(failure_ ? excerptOf(failure_->place) : QString());
    excerpt_->setHidden(excerpt_->text().isEmpty());
    action_->setHidden(failure_ || !offered);
    if (parentWidget() != nullptr || lines.isEmpty())
        setHidden(lines.isEmpty());
    update();
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    const QColor accent = failure_ ? QColor(0xD9, 0x3A, 0x3A) : QColor(0xE6, 0xA8, 0x17);
    QPainter painter(this);
    painter.fillRect(rect(), mixed(palette().base().color(), accent, 0.16));
    painter.fillRect(0, 0, 4, height(), accent);
}

} // namespace regraft::app
