#include "app/document/analysis.h"

#include "app/document/picture.h"
#include "app/figure/words.h"

namespace regraft::app {

Analysis analyse(const State& state, const Stages& earlier, const Progress& progress) {
    Pipeline study(state.inputs(), earlier, progress);
    Analysis analysis{showStudy(study), state};
    if (analysis.tanglegram)
        analysis.figureData = pictureOf(study, analysis, state);
    analysis.stages = study.stages();
    return analysis;
}

QStringList warningsOf(const Analysis& analysis, const ExplainedPlan& explained) {
    QStringList lines;
    for (const Warning& warning : analysis.warnings)
        lines << (warning.source.empty() ? asSentence(translated(warning.text))
                                         : translated(warning.withSource()));
    if (explained.plan)
        for (const Message& warning : explained.plan->warnings)
            lines << asSentence(translated(warning));
    lines.removeDuplicates();
    return lines;
}

} // namespace regraft::app
