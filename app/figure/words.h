#pragma once

#include "engine/explain/story.h"
#include "engine/study/language.h"

#include <QLocale>
#include <QString>

namespace regraft::app {

/// The engine's messages in the language of the window.
QString translated(const Message& message);
std::string translateEngine(const char* pattern);

inline QString fromUtf8(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A taxon or clade name for display: as typed, but on one line.
QString shownName(std::string_view name);

/// For numbers. Unlike Qt's default locale, it may change while a job is using it.
QLocale shownLocale();
void setShownLocale(const QLocale& locale);
/// The window's language and numbers, for a study.
Language shownLanguage();
/// A cost or length to four digits, or a whole number in full, in the user's locale.
QString shownNumber(double value);

/// "cost 3, against supports 45 to 98": those of the edges that the move breaks.
QString moveDetails(const Move& move);

/// "3 moves, the fewest possible", "STT cost at most 25, at least 22".
QString planVerdict(const Plan& plan);
/// The sentences of claimsAbout.
QString planClaims(const Plan& plan);
/// What the arrows of all moves mean.
Message arrowsCaption(const Plan& plan);
/// "Step 2 of 9: Tarsier moves beside …". `move` counts from 1.
Message moveCaption(const MatchedPair& pair, const Story& story, std::size_t move);

inline Message verbatim(const QString& text) {
    return Message::verbatim(text.toStdString());
}
/// The sentence with its names shortened until it `fits`, as far as they stay recognisable. Its
/// other words stay whole, and names that differ never come out alike.
QString fitted(const Message& sentence, const std::function<bool(const QString&)>& fits,
               std::size_t shortest = 9);
/// The engine words a cause to follow a colon; alone, it starts with a capital.
QString asSentence(QString cause);

/// For tooltips, which take anything that looks like HTML for HTML.
QString plainTooltip(const QString& text);

} // namespace regraft::app
