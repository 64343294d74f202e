#include "engine/study/set_source.h"

#include "engine/io/text/bytes.h"

namespace regraft {

const TreeSet& SetSource::trees(const Progress& progress) const {
    const std::scoped_lock lock(mutex_);
    if (trees_)
        return *trees_;
    if (paths_.empty())
        throw Error(
            Message::tr("the other trees came from no file, and the project does not hold them"));
    TreeSet set = TreeSet::open(paths_, {}, progress);
    if (set.size() != size_)
        if (TreeSet older = TreeSet::open(paths_, {}, progress, FolderRule::ByEnding);
            older.size() == size_)
            set = std::move(older);
    if (set.size() != size_)
        throw Error(
            Message::tr(
                "this had %1 trees when the project was saved, and has %2 now; open it anew")
                .arg(size_)
                .arg(set.size()),
            {io::displayName(paths_.front())});
    return trees_.emplace(std::move(set));
}

} // namespace regraft
