#include "engine/io/limits.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/numbers.h"
#include "engine/io/tree_reader.h"

// TNT parts names with blanks and trees with stars:  tread 'title' (a (b c ))*(b (a c ));
namespace regraft::io {
namespace {

/// After the first `command` from `at` on that starts a line or follows another, or notFound.
std::size_t afterCommand(std::string_view text, std::string_view command, std::size_t at) {
    for (; at < text.size(); at = firstOf(text, ";\r\n", at)) {
        at = afterBlanks(text, at + (text[at] == ';' ? 1 : 0));
        const std::size_t end = at + command.size();
        if (end < text.size() && startsWithWord(text.substr(at), command) &&
            (isBlank(text[end]) || isOneOf(text[end], "'(")))
            return end;
    }
    return notFound;
}

std::size_t afterTitle(std::string_view text, std::size_t at) {
    at = afterBlanks(text, at);
    const std::size_t close =
        text.substr(at).starts_with('\'') ? text.find('\'', at + 1) : notFound;
    return close == notFound ? at : afterBlanks(text, close + 1);
}

std::string_view wordAt(std::string_view text, std::size_t at) {
    std::size_t end = at;
    while (end < text.size() && !isBlank(text[end]) && !isOneOf(text[end], "(),"))
        ++end;
    return text.substr(at, end - at);
}

/// The rows of an `xread` matrix, to which trees may refer by their number from 0. Empty unless
/// each row is one line.
std::vector<std::string_view> matrixRowNames(std::string_view text) {
    std::size_t at = afterCommand(text, "xread", 0);
    if (at == notFound)
        return {};
    text = text.substr(0, text.find(';', at = afterTitle(text, at)));
    at = afterBlanks(text, at + wordAt(text, at).size());
    const std::size_t taxa = parseCount(wordAt(text, at)).value_or(0);
    std::vector<std::string_view> names;
    while ((at = afterBlanks(text, lineEnd(text, at))) < text.size()) {
        const std::string_view name = wordAt(text, at);
        // Each block of an interleaved matrix starts with an ampersand.
        if (name.starts_with('&') && names.size() == taxa)
            break;
        if (!name.starts_with('&'))
            names.push_back(name);
    }
    if (names.size() != taxa)
        names.clear();
    return names;
}

/// Trees copied out of a file still have no commas, and a blank before a closing parenthesis.
bool isBareTnt(std::string_view text) {
    text = trimmed(text);
    return text.starts_with('(') && !contains(text, ",") && !containsAny(text, ":'[") &&
           contains(text, " )") && contains(text.substr(1), "(");
}

class TntReader : public TreeReader {
public:
    TntReader(Source& source, const Progress& progress)
        : source_(source), text_(source.text), taxa_(matrixRowNames(text_)) {
        if (isBareTnt(text_)) {
            for (std::size_t at = 0; (at = text_.find('(', at)) != notFound;)
                at = findTrees(at, progress);
        } else {
            for (std::size_t at = 0; (at = afterCommand(text_, "tread", at)) != notFound;)
                at = findTrees(afterTitle(text_, at), progress);
        }
        if (trees_.empty())
            source.fail(Message::tr("this TNT file holds no tree"));
    }

    Format format() const override { return Format::Tnt; }
    std::size_t treeCount() const override { return trees_.size(); }
    std::string treeName(std::size_t) const override { return {}; }

    WrittenTree read(std::size_t index, const Progress& progress) const override {
        const std::string_view text = text_.substr(0, trees_[index].second);
        TreeBuilder builder;
        NodeLabels labels;
        NodeId open = noNode;
        NodeId closed = noNode; ///< The clade that a tag would belong to.
        bool hasChild = false;
        bool onlyNumbers = true;
        for (std::size_t at = trees_[index].first; at < text.size(); at = afterBlanks(text, at)) {
            progress.throwIfCancelled();
            const std::string_view word = wordAt(text, at);
            const bool isTag = text[at] == '=';
            if ((open == noNode && !isTag && (builder.size() > 0 || text[at] != '(')) ||
                (text[at] == ')' && !hasChild) || contains(word, ":"))
                source_.fail(at, Message::tr("\"%1\" is unexpected in a TNT tree")
                                     .arg(snippet(text.substr(at))));
            if (builder.size() == limits::nodesInTree)
                source_.fail(at, tooManyNodes());
            if (text[at] == '(') {
                open = builder.add(open);
                hasChild = false;
            } else if (text[at] == ')') {
                open = builder.parent(closed = open);
            } else if (isTag && closed != noNode) {
                labels.labelInner(builder, closed, nameAt(at, word.substr(1)), false);
            } else if (!isTag && !word.empty()) {
                const std::string_view name =
                    nameAt(at, taxonAt(at, word.substr(0, word.find('='))));
                labels.labelLeaf(builder, builder.add(open), name, isSaferQuoted(name));
                onlyNumbers = onlyNumbers && isDigits(name);
                hasChild = true;
            }
            closed = text[at] == ')' ? closed : noNode;
            at += std::max<std::size_t>(word.size(), 1);
        }
        if (open != noNode || builder.size() == 0)
            source_.fail(text.size(),
                         Message::tr("the tree ends here, but not all its parentheses are closed"));
        WrittenTree result{{std::move(builder).finish()}, labels.clues};
        if (onlyNumbers)
            result.warnings.push_back(
                Message::tr("the leaves have only TNT's numbers; to get their "
                            "names, save the tree after \"taxname=\""));
        return result;
    }

private:
    /// Those of one command, whose end it returns.
    std::size_t findTrees(std::size_t at, const Progress& progress) {
        for (;; ++at) {
            progress.throwIfCancelled();
            const std::size_t start = afterBlanks(text_, at);
            at = std::min(firstOf(text_, "*;", start), text_.size());
            if (trees_.size() == limits::treesInFile)
                source_.fail(start, tooManyTrees());
            if (at > start)
                trees_.emplace_back(start, at);
            if (at == text_.size() || text_[at] == ';')
                return at;
        }
    }

    std::string_view nameAt(std::size_t at, std::string_view name) const {
        if (name.size() > limits::nameBytes)
            source_.fail(at, nameTooLong());
        return name;
    }

    std::string_view taxonAt(std::size_t at, std::string_view word) const {
        const auto number = taxa_.empty() ? std::nullopt : parseCount(word);
        if (number && *number >= taxa_.size())
            source_.fail(at, unknownTaxonNumber(word));
        return number ? taxa_[*number] : word;
    }

    const Source& source_;
    std::string_view text_;
    std::vector<std::string_view> taxa_;
    std::vector<std::pair<std::size_t, std::size_t>> trees_;
};

} // namespace

bool looksLikeTnt(std::string_view text) {
    if (isBareTnt(text))
        return true;
    // Only a matrix comes before the trees at any length.
    const std::string_view head = text.substr(0, 4096);
    const std::size_t matrix = afterCommand(head, "xread", 0);
    const std::size_t at = afterCommand(matrix == notFound ? head : text, "tread", 0);
    return at != notFound && text.substr(afterTitle(text, at)).starts_with('(') &&
           !containsAny(head.substr(0, std::min(matrix, at)), "(");
}

std::unique_ptr<TreeReader> openTnt(Source& source, const Progress& progress) {
    return std::make_unique<TntReader>(source, progress);
}

} // namespace regraft::io
