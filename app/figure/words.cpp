#include "app/figure/words.h"

#include "engine/base/text.h"
#include "engine/explain/plan_claims.h"

#include <QCoreApplication>

#include <QObject>
#include <mutex>
#include <set>

namespace regraft::app {
namespace {

std::mutex localeMutex;
QLocale localeOfNumbers(QLocale::English);

bool hasRightToLeft(const QString& text) {
    return std::ranges::any_of(text, [](QChar c) {
        return c.direction() == QChar::DirR || c.direction() == QChar::DirAL;
    });
}

/// Between two left-to-right marks, a Hebrew or Arabic name keeps its place in the sentence. Unlike
/// isolates, the marks still work if a line breaks within the name.
std::string isolated(const QString& name) {
    constexpr char16_t mark = 0x200E;
    return (hasRightToLeft(name) ? QChar(mark) + name + QChar(mark) : name).toStdString();
}

QString withNames(const Message& message, const std::function<QString(const std::string&)>& spell) {
    const QString text = fromUtf8(withDirectionsSpelled(message.text(
        translateEngine, [&](const std::string& name) { return isolated(spell(name)); },
        [](const std::string& digits) {
            return digits.size() < 4
                       ? digits
                       : shownLocale().toString(fromUtf8(digits).toLongLong()).toStdString();
        })));
    return text.isRightToLeft() ? fromUtf8(isolated(text)) : text;
}

/// Whole words from the end, and from the start too if they fit; empty if not even one does. The
/// first word of "Candidatus Woesebacteria" is the one to lose.
std::u32string shortenedByWords(const std::u32string& name, std::size_t most) {
    constexpr std::u32string_view gaps = U" _/|";
    const std::size_t firstGap = name.find_first_of(gaps);
    const std::size_t lastGap = name.find_last_of(gaps);
    if (firstGap == std::u32string::npos || name.size() - lastGap + 3 > most)
        return {};
    const std::size_t room = most - (name.size() - lastGap) - 1;
    const std::size_t head = name.find_last_of(gaps, std::min(room, lastGap - 1));
    if (head != std::u32string::npos && head < lastGap && head < room)
        return name.substr(0, head + 1) + U'…' + name.substr(lastGap);
    return name.substr(0, 2) + (firstGap == lastGap ? U'.' : U'…') + name.substr(lastGap);
}

/// Keeps the start and the end; or, if another name has the same, the part where the two differ.
std::u32string shortened(const std::u32string& name, const std::set<std::u32string>& all,
                         std::size_t most) {
    if (name.size() <= most)
        return name;
    const std::size_t tail = most / 3;
    const auto byEnds = [&](const std::u32string& text) {
        if (text.size() <= most)
            return text;
        const std::u32string words = shortenedByWords(text, most);
        return !words.empty()
                   ? words
                   : text.substr(0, most - 1 - tail) + U'…' + text.substr(text.size() - tail);
    };
    std::u32string telling;
    std::set<std::size_t> differences;
    for (const std::u32string& other : all)
        if (other != name && byEnds(other) == byEnds(name))
            differences.insert(
                static_cast<std::size_t>(std::ranges::mismatch(name, other).in1 - name.begin()));
    if (differences.empty())
        return byEnds(name);
    constexpr std::size_t context = 2;
    std::size_t done = std::min(most / 3, *differences.begin());
    telling = name.substr(0, done);
    for (const std::size_t at : differences) {
        const std::size_t from = std::max(done, at - std::min(at, context));
        const std::size_t to = std::min(at + most / 2, name.size());
        telling += (from > done ? U"…" : U"") + name.substr(from, to - std::min(from, to));
        done = std::max(done, to);
    }
    return done < name.size() ? telling + U'…' : telling;
}

} // namespace

QLocale shownLocale() {
    const std::scoped_lock lock(localeMutex);
    return localeOfNumbers;
}

void setShownLocale(const QLocale& locale) {
    const std::scoped_lock lock(localeMutex);
    localeOfNumbers = locale;
}

Language shownLanguage() {
    return {shownLocale().name().toStdString(), translateEngine,
            [](double value) { return shownNumber(value).toStdString(); }};
}

QString fitted(const Message& sentence, const std::function<bool(const QString&)>& fits,
               std::size_t shortest) {
    std::set<std::u32string> names;
    std::size_t most = 0;
    QString text = withNames(sentence, [&](const std::string& name) {
        most = std::max(most, names.insert(shownName(name).toStdU32String()).first->size());
        return shownName(name);
    });
    while (most > shortest && !fits(text)) {
        most = std::max(most * 5 / 6, shortest);
        text = withNames(sentence, [&](const std::string& name) {
            return QString::fromStdU32String(
                shortened(shownName(name).toStdU32String(), names, most));
        });
    }
    return text;
}

std::string translateEngine(const char* pattern) {
    return QCoreApplication::translate("Message", pattern).toStdString();
}

QString translated(const Message& message) {
    return withNames(message, [](const std::string& name) { return fromUtf8(name); });
}

QString shownName(std::string_view name) {
    return fromUtf8(name.find('\xE2') == std::string_view::npos ? name
                                                                : withDirectionsSpelled(name))
        .simplified();
}

QString shownNumber(double value) {
    if (std::isnan(value))
        return {};
    if (std::abs(value) >= 1000 && std::abs(value) < 1e15)
        return shownLocale().toString(std::llround(value));
    return shownLocale().toString(value, 'g', 4);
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

QString planVerdict(const Plan& plan) {
    const QString cost = shownNumber(plan.cost);
    if (plan.operation == Operation::Spr)
        return plan.optimal() ? QObject::tr("fewest moves: %1").arg(cost)
                              : QObject::tr("fewest moves: at most %1, at least %2")
                                    .arg(cost, shownNumber(plan.lowerBound));
    const QString operation =
        plan.operation == Operation::Stt ? QStringLiteral("STT") : QStringLiteral("NNI");
    const QString kind = plan.weighted ? QObject::tr("weighted %1").arg(operation) : operation;
    if (plan.optimal())
        return QObject::tr("%1 cost %2, optimal").arg(kind, cost);
    const QString bounds = QObject::tr("%1 cost at most %2, at least %3")
                               .arg(kind, cost, shownNumber(plan.lowerBound));
    return plan.regionProof && plan.regionProof->lowerBound > plan.lowerBound
               ? QObject::tr("%1 (%2 if the shared edges stay)")
                     .arg(bounds, shownNumber(plan.regionProof->lowerBound))
               : bounds;
}

QString planClaims(const Plan& plan) {
    QStringList sentences;
    for (const Message& claim : claimsAbout(plan))
        sentences << translated(claim);
    return sentences.join(u' ');
}

Message arrowsCaption(const Plan& plan) {
    return Message::tr("Each arrow leads from where a clade is to where it goes · %1")
        .arg(verbatim(planVerdict(plan)));
}

Message moveCaption(const MatchedPair& pair, const Story& story, std::size_t move) {
    return Message::tr("Step %1 of %2: %3 · %4")
        .arg(verbatim(shownLocale().toString(qulonglong{move})))
        .arg(verbatim(shownLocale().toString(qulonglong{story.moves.size()})))
        .arg(describe(pair, story, move - 1))
        .arg(verbatim(moveDetails(story.moves[move - 1])));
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
