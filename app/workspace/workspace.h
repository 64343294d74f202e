#pragma once

#include "app/figure/pages.h"
#include "app/workspace/dissenters.h"
#include "app/workspace/files.h"
#include "app/workspace/finding_list.h"
#include "app/workspace/measures.h"
#include "app/workspace/move_arrows.h"
#include "app/workspace/navigator.h"
#include "app/workspace/tree_edits.h"

namespace regraft::app {

/// Everything that a window shows and commands. It outlives the window, which is built anew when
/// the language changes.
struct Workspace {
    Document document;
    Results results{document};
    MoveArrows arrows{results};
    Measures measures{results};
    Viewport viewport;
    Player player{results, viewport};
    Selection selection{document, player, viewport};
    Navigator navigator{document, results, player, viewport, selection};
    FindingList findings{results, &ShownStudy::findings};
    FindingList groupFindings{results, &ShownStudy::groupFindings};
    TreeEdits edits{document, results, player};
    Files files{document, results, player, viewport};
    Dissenters dissenters{results, player, selection, navigator, files};

    const State& state() const { return document.state(); }
    /// The step that the window shows, whole, in the document's style.
    PageRequest currentPage() const {
        return {.figureData = player.figureData(),
                .plan = player.plan().plan,
                .story = player.plan().story,
                .style = state().style,
                .steps = {player.step()},
                .selected = selection.selectedFocus(),
                .matches = navigator.matches(),
                .arrows = state().arrows};
    }
    bool isBusy() const {
        return files.isReading() || files.isWriting() || edits.isBusy() || results.isBusy() ||
               arrows.isBusy() || measures.isBusy() || navigator.isBusy() || findings.isBusy() ||
               groupFindings.isBusy() || dissenters.isBusy();
    }
};

} // namespace regraft::app
