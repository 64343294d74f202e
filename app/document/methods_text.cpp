#include "app/document/methods_text.h"

#include "app/figure/words.h"

#include <QObject>

namespace regraft::app {
namespace {

QString howCompared(const Analysis& analysis) {
    const MatchedPair& pair = *analysis.pair();
    return (pair.linking == Linking::None
                ? QObject::tr(
                      "The trees were compared as %1 on their %2 common taxa with Regraft %3.")
                : QObject::tr("The trees were compared as %1 on %2 links between their leaves with "
                              "Regraft %3."))
        .arg(pair.rooted ? QObject::tr("rooted trees") : QObject::tr("unrooted trees"),
             shownNumber(pair.commonLeaves()), QStringLiteral(REGRAFT_VERSION));
}

QStringList onSupports(const Analysis& analysis) {
    const State& state = analysis.state;
    QStringList sentences;
    for (const Side side : bothSides)
        if (state.supports[side].source != SupportChoice().source)
            sentences << (side == Side::Left
                              ? QObject::tr("The left tree's supports were taken from: %1.")
                              : QObject::tr("The right tree's supports were taken from: %1."))
                             .arg(shownName(state.supports[side].source));
    if (analysis.matching->supportCount > 1)
        sentences << QObject::tr("Where a branch has several supports, number %1 was used.")
                         .arg(state.weak.left.supportColumn + 1);
    return sentences;
}

QString distanceText(const Analysis& analysis) {
    const QString distance = shownNumber(analysis.comparison->rf);
    const QString percent = shownLocale().toString(100 * analysis.comparison->rfNormalized, 'g', 3);
    return analysis.edgesWithinLeaves == 0
               ? QObject::tr("Their Robinson-Foulds distance is %1 (%2%).").arg(distance, percent)
               : QObject::tr("Their Robinson-Foulds distance is %1 (%2%), of which %3 comes from "
                             "branches that only part the links of one leaf.")
                     .arg(distance, percent, shownNumber(analysis.edgesWithinLeaves));
}

} // namespace

QString methodsText(const Analysis& analysis, const StrongSupports& strong) {
    QStringList sentences{howCompared(analysis)};
    for (const Message& note : analysis.preparation)
        sentences << translated(note);
    sentences << onSupports(analysis) << distanceText(analysis)
              << QObject::tr(
                     "Each finding rests on two conflicting branches, one of each tree, and "
                     "gives their supports.");
    if (strong.left && strong.right)
        sentences << QObject::tr("It counts as supported from %1 on the left and %2 on the right.")
                         .arg(translated(strong.left->inWords(strong.left->level)),
                              translated(strong.right->inWords(strong.right->level)));
    return sentences.join(u' ');
}

} // namespace regraft::app
