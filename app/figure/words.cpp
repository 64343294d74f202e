#include "app/figure/words.h"

#include "engine/explain/plan_claims.h"

#include <QCoreApplication>

#include <QObject>
#include <mutex>
#include <set>

namespace regraft::app {
namespace {

std::mutex localeMutex;
QLocale localeOfNumbers(QLocale::English);

/// Keeps the start and the end; or, if another name has the same, the part where the two differ.
std::u32string shortened(const std::u32string& name, const std::set<std::u32string>& all,
                         std::size_t most) {
    if (name.size() <= most)
        return name;
    const std::size_t tail = most / 3;
    const auto byEnds = [&](const std::u32string& text) {
        return text.size() <= most
                   ? text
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
    QString text = fromUtf8(sentence.text(translateEngine, [&](const std::string& name) {
        most = std::max(most, names.insert(shownName(name).toStdU32String()).first->size());
        return shownName(name).toStdString();
    }));
    while (most > shortest && !fits(text)) {
        most = std::max(most * 5 / 6, shortest);
        text = fromUtf8(sentence.text(translateEngine, [&](const std::string& name) {
            return QString::fromStdU32String(
                       shortened(shownName(name).toStdU32String(), names, most))
                .toStdString();
        }));
    }
    return text;
}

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
