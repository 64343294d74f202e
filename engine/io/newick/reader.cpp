#include "engine/io/guesses/tree_finder.h"
#include "engine/io/newick/parser.h"
#include "engine/io/tree_reader.h"

namespace regraft::io {
namespace {

class NewickReader : public TreeReader {
public:
    NewickReader(Source& source, const Progress& progress)
        : source_(source), quoting_(source.text),
          trees_(findNewickTrees(source, quoting_, progress)) {}

    Format format() const override { return Format::Newick; }
    std::size_t treeCount() const override { return trees_.size(); }
    std::string treeName(std::size_t index) const override {
        return std::string(trees_[index].name);
    }
    WrittenTree read(std::size_t index, const Progress& progress) const override {
        if (trees_[index].isGap())
            source_.fail(trees_[index].span.begin, Message::tr("this line holds no tree"));
        return parseNewick(source_, trees_[index].span, quoting_, {}, progress);
    }

private:
    const Source& source_;
    Quoting quoting_;
    std::vector<ListEntry> trees_;
};

} // namespace

std::unique_ptr<TreeReader> openNewick(Source& source, const Progress& progress) {
    return std::make_unique<NewickReader>(source, progress);
}

} // namespace regraft::io
