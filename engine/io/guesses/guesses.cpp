#include "engine/io/guesses/guesses.h"

namespace regraft::io {

ReadTree interpreted(WrittenTree written, const ReadOptions& options, const Progress& progress) {
    if (written.clues.markSigns) {
        takeMajorTree(written);
        progress.throwIfCancelled();
        settleMarks(written, options.marks);
        progress.throwIfCancelled();
    }
    settleSupports(written);
    return std::move(static_cast<ReadTree&>(written));
}

} // namespace regraft::io
