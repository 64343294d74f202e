#include "app/figure/words.h"

#include <QCoreApplication>
#include <QLocale>
#include <QObject>

namespace regraft::app {

std::string translateEngine(const char* pattern) {
    return QCoreApplication::translate("Message", pattern).toStdString();
}

QString translated(const Message& message) {
    return fromUtf8(message.text(translateEngine));
}

QString shownName(std::string_view name) {
    return fromUtf8(name).simplified();
}

QString shownNumber(double value) {
    if (std::isnan(value))
        return {};
    if (std::abs(value) >= 1000 && std::abs(value) < 1e15)
        return QLocale().toString(std::llround(value));
    return QLocale().toString(value, 'g', 4);
}

QString moveDetails(const Move& move) {
    const QString cost = shownNumber(move.cost);
    if (std::isnan(move.weakestSupport))
        return QObject::tr("cost %1").arg(cost);
    if (move.weakestSupport == move.strongestSupport)
        return QObject::tr("cost %1, against support %2")
            .arg(cost, shownNumber(move.weakestSupport));
    return QObject::tr("cost %1, against supports %2 to %3")
        .arg(cost, shownNumber(move.weakestSupport), shownNumber(move.strongestSupport));
}

QString moveCaption(const MatchedPair& pair, const Story& story, std::size_t move) {
    return QObject::tr("Step %1 of %2: %3 · %4")
        .arg(QLocale().toString(qulonglong{move}),
             QLocale().toString(qulonglong{story.moves.size()}),
             translated(describe(pair, story, move - 1)), moveDetails(story.moves[move - 1]));
}

QString asSentence(QString cause) {
    if (!cause.isEmpty())
        cause[0] = cause[0].toUpper();
    return cause;
}

QString plainTooltip(const QString& text) {
    if (text.isEmpty())
        return {};
    return QStringLiteral("<p>%1</p>")
        .arg(text.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

} // namespace regraft::app
