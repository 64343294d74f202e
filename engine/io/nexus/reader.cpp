#include "engine/io/limits.h"
#include "engine/io/newick/parser.h"
#include "engine/io/nexus/distribution.h"
#include "engine/io/nexus/letter_case.h"
#include "engine/io/tree_reader.h"

namespace regraft::io {
namespace {

struct TreeEntry {
    TreeSpan span;
    std::string name;
    std::shared_ptr<const LeafNames> leafNames;
    bool unrooted = false; ///< By the command UTREE.
    std::string block;
    std::shared_ptr<const LeafLinks> links = nullptr;
};

/// Titles match whatever their letter case, and with `_` as a space.
std::string titleKey(std::string_view title) {
    std::string key = lowered(title);
    std::ranges::replace(key, '_', ' ');
    return key;
}

/// One pass over the blocks of a file, which finds its trees and what their labels mean.
class BlockScanner {
public:
    BlockScanner(Source& source, const Quoting& quoting, std::size_t start,
                 const Progress& progress)
        : source_(source), quoting_(quoting), progress_(progress), words_(source, quoting, start) {}

    std::vector<TreeEntry> findTrees() && {
        while (!words_.atEnd()) {
            progress_.throwIfCancelled();
            const std::string command = lowered(words_.next());
            if (command == "begin")
                beginBlock();
            else if (command == "end" || command == "endblock")
                block_.clear();
            else if (command != ";" && command != "#nexus" &&
                     (!block_.empty() || isTreeCommand(command)))
                readCommand(command);
        }
        if (trees_.empty())
            explainNoTrees();
        if (trees_.size() > 1 && !trees_.back().span.complete)
            source_.warnings.push_back(lastTreeCutShort());
        return std::move(trees_);
    }

private:
    /// Outside a block, where people leave notes, the word alone is not enough.
    bool isTreeCommand(const std::string& word) const {
        const std::string_view ahead = std::string_view(source_.text).substr(words_.offset(), 200);
        return (word == "tree" || word == "utree" || word == "tree*") &&
               (!block_.empty() || contains(ahead.substr(0, firstOf(ahead, ";\r\n")), "="));
    }

    void beginBlock() {
        block_ = lowered(words_.next());
        shape_ = {};
        taxa_ = std::make_shared<TaxonList>();
        leafNames_ = std::make_shared<LeafNames>();
        leafNames_->taxa = latestTaxa_;
    }

    void readCommand(const std::string& command) {
        // Jane and TreeMap have a block for each of their two trees.
        const bool inTrees =
            block_ == "trees" || block_ == "tree" || block_ == "host" || block_ == "parasite";
        if ((inTrees || block_.empty()) && isTreeCommand(command))
            return readTree(command == "utree");
        // PhyloNet's block, in extended Newick.
        if (block_ == "networks" && command == "network")
            return readTree(false);
        if (inTrees && command == "translate")
            leafNames_->readTranslate(words_, source_);
        else if (inTrees && command == "link")
            readLink();
        else if (block_ == "distribution" && command == "range")
            linkHostsAndParasites();
        else if (block_ == "taxa" || block_ == "data" || block_ == "characters")
            readTaxaCommand(command);
        words_.skipCommand();
    }

    void readTaxaCommand(const std::string& command) {
        hasMatrix_ = hasMatrix_ || command == "matrix";
        if (command == "title") {
            taxa_->title = titleKey(words_.phrase(""));
        } else if (command == "dimensions" || command == "format") {
            shape_.readCommand(words_);
        } else if (command == "taxlabels") {
            readTaxLabels(words_, shape_, *taxa_);
            latestTaxa_ = taxaByTitle_[taxa_->title] = taxa_;
        } else if (command == "matrix" && taxa_->names.empty() && shape_.taxa != 0 &&
                   taxaByTitle_.empty()) {
            readMatrixRowNames(words_, shape_, *taxa_);
            latestTaxa_ = taxa_;
        }
    }

    void linkHostsAndParasites() {
        const auto host = std::ranges::find(trees_, "host", &TreeEntry::block);
        const auto parasite = std::ranges::find(trees_, "parasite", &TreeEntry::block);
        if (host == trees_.end() || parasite == trees_.end())
            return source_.warnings.push_back(Message::tr(
                "the RANGE command was passed over, as no HOST and PARASITE trees come before it"));
        LeafLinks links = readRange(words_, source_, *parasite->leafNames, *host->leafNames);
        parasite->links = std::make_shared<const LeafLinks>(links);
        for (auto& [one, other] : links)
            std::swap(one, other);
        host->links = std::make_shared<const LeafLinks>(std::move(links));
    }

    void readLink() {
        while (!words_.atCommandEnd()) {
            if (!sameWord(words_.next(), "taxa") || !words_.accept('=') || words_.atCommandEnd())
                continue;
            const auto found = taxaByTitle_.find(titleKey(words_.next()));
            if (found != taxaByTitle_.end())
                leafNames_->taxa = found->second;
            else if (taxaByTitle_.size() > 1)
                leafNames_->taxa = std::make_shared<TaxonList>();
        }
    }

    void readTree(bool unrooted) {
        if (trees_.size() == limits::treesInFile)
            source_.fail(words_.offset(), tooManyTrees());
        words_.accept('*');
        std::string name = words_.phrase("=(");
        // A name such as "Fig. 2 (ML)" may have parentheses before the equals sign.
        const std::string_view ahead = std::string_view(source_.text).substr(words_.offset(), 200);
        if (const std::size_t stop = firstOf(ahead, "=;[:,'");
            ahead.starts_with('(') && stop != notFound &&
            ahead.substr(afterGaps(ahead, stop)).starts_with('='))
            name += ' ' + words_.phrase("=");
        words_.accept('=');
        if (words_.peek() == ';')
            source_.fail(words_.offset(), Message::tr("this TREE command has no tree"));
        TreeSpan span = findTreeSpan(source_.text, words_.offset(), quoting_);
        span.complete = span.complete && !words_.atEnd();
        words_.moveTo(span.end);
        trees_.push_back({span, std::move(name), leafNames_, unrooted, block_});
    }

    [[noreturn]] void explainNoTrees() const {
        if (hasMatrix_)
            source_.fail(Message::tr("this NEXUS file holds an alignment or other character data, "
                                     "but no tree"));
        if (!block_.empty())
            source_.fail(trimmed(source_.text).size(),
                         Message::tr("the file ends before any tree; it seems to be cut short"));
        source_.fail(Message::tr("this NEXUS file holds no tree"));
    }

    Source& source_;
    const Quoting& quoting_;
    const Progress& progress_;
    NexusWords words_;
    std::vector<TreeEntry> trees_;
    std::unordered_map<std::string, std::shared_ptr<const TaxonList>> taxaByTitle_;
    std::shared_ptr<const TaxonList> latestTaxa_;
    bool hasMatrix_ = false;

    std::string block_; ///< Empty between blocks. The members below belong to it.
    MatrixShape shape_;
    std::shared_ptr<TaxonList> taxa_;
    std::shared_ptr<LeafNames> leafNames_ = std::make_shared<LeafNames>();
};

class NexusReader : public TreeReader {
public:
    NexusReader(Source& source, std::size_t start, const Progress& progress)
        : source_(source), quoting_(source.text),
          trees_(BlockScanner(source, quoting_, start, progress).findTrees()) {}

    Format format() const override { return Format::Nexus; }
    std::size_t treeCount() const override { return trees_.size(); }
    std::string treeName(std::size_t index) const override { return trees_[index].name; }
    WrittenTree read(std::size_t index, const Progress& progress) const override {
        const TreeEntry& tree = trees_[index];
        if (tree.span.begin == tree.span.end)
            source_.fail(tree.span.end, lastTreeCutShort());
        WrittenTree result =
            parseNewick(source_, tree.span, quoting_, std::cref(*tree.leafNames), progress);
        if (tree.unrooted && !result.rooted)
            result.rooted = false;
        result.links = tree.links;
        if (tree.leafNames->taxa)
            respeller_.respell(result, *tree.leafNames->taxa);
        return result;
    }

private:
    const Source& source_;
    Quoting quoting_;
    std::vector<TreeEntry> trees_;
    Respeller respeller_;
};

} // namespace

std::size_t nexusStart(std::string_view text) {
    const std::size_t titleRoom = std::min<std::size_t>(text.size(), afterGaps(text, 0) + 4096);
    const std::string_view head = text.substr(0, titleRoom + 64);
    for (std::size_t at = afterGaps(head, 0); at < titleRoom && head[at] != '(';
         at = afterGaps(head, lineEnd(head, at))) {
        const std::string_view line = head.substr(at, lineEnd(head, at) - at);
        if (startsWithWord(line, "#nexus"))
            return at;
        if (startsWithWord(line, "begin") && line.size() > 5 && isBlank(line[5]) &&
            contains(line, ";") && !contains(line.substr(0, line.find(';')), "("))
            return at;
    }
    return notFound;
}

std::unique_ptr<TreeReader> openNexus(Source& source, std::size_t start, const Progress& progress) {
    return std::make_unique<NexusReader>(source, start, progress);
}

} // namespace regraft::io
