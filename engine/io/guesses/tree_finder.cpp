#include "engine/io/guesses/tree_finder.h"

#include "engine/io/diagnosis.h"
#include "engine/io/guesses/prose.h"
#include "engine/io/limits.h"
#include "engine/io/newick/parser.h"
#include "engine/io/tree_reader.h"

#include <utility>

namespace regraft::io {
namespace {

class TreeFinder {
public:
    TreeFinder(Source& source, const Quoting& quoting, const Progress& progress)
        : source_(source), text_(source.text), quoting_(quoting) {
        if (auto kind = diagnoseByOpening(text_)) {
            findTreesAfterAlignment(progress);
            if (trees_.empty())
                source.fail(std::move(*kind));
        } else {
            findTrees(0, Likeness::Tree, progress);
        }
        if (trees_.empty()) {
            findTrees(0, Likeness::MaybeTree, progress);
            // Amid more text than a title, a doubtful tree is likelier a remark in a log.
            if (firstSkipped_ != notFound)
                trees_.clear();
        }
        if (trees_.empty())
            findLoneLeaf();
        if (firstSkipped_ < trees_.front().span.begin && looksLikeLog(text_))
            dropRemarksOfLog(progress);
        if (firstSkipped_ != notFound)
            source.warnings.push_back(Message::tr("text that is no tree was skipped, from line %1")
                                          .arg(source.lineAt(firstSkipped_)));
        if (const auto gaps = std::ranges::count_if(trees_, &ListEntry::isGap))
            source.warnings.push_back(
                Message::tr("lines that hold no tree but keep their number: %1").arg(gaps));
        if (trees_.size() > 1 && !trees_.back().span.complete)
            source.warnings.push_back(lastTreeCutShort());
    }

    std::vector<ListEntry> trees() && { return std::move(trees_); }

private:
    void findTrees(std::size_t from, Likeness enough, const Progress& progress) {
        firstSkipped_ = notFound;
        otherLines_.clear();
        std::vector<std::size_t> titles; // Where they start.
        std::string_view title;
        for (std::size_t at = afterSkippable(from); at < text_.size(); at = afterSkippable(at)) {
            progress.throwIfCancelled();
            const std::size_t open = treeStartOnLine(at, enough);
            if (open == notFound) {
                title = text_.substr(at, lineEnd(text_, at) - at);
                if (title != "\"") // What closes a tree that R printed.
                    noteOtherLine(title);
                at += title.size();
                continue;
            }
            if (trees_.size() == limits::treesInFile)
                source_.fail(open, tooManyTrees());
            const std::string_view before = text_.substr(at, open - at);
            requireNoTreeFragment(title);
            requireNoTreeFragment(before);
            trees_.push_back(
                {findTreeSpan(text_, open, quoting_), asTreeName(before.empty() ? title : before)});
            if (isTreeFragment(before))
                skip(before);
            // One line above a tree is its title; any other text is worth a warning.
            if (before.empty() && !title.empty() && !isDoubtfulTree(title))
                titles.push_back(offsetOf(title));
            at = trees_.back().span.end;
            title = {};
        }
        dropRemarks();
        addGaps(text_, trees_, otherLines_);
        for (const std::string_view line : std::exchange(otherLines_, {}))
            if (!std::ranges::binary_search(titles, offsetOf(line)))
                skip(line);
    }

    void noteOtherLine(std::string_view line) {
        if (followsTreeOnLine(offsetOf(line)) || otherLines_.size() == limits::treesInFile)
            skip(line);
        else
            otherLines_.push_back(line);
    }

    bool isDoubtfulTree(std::string_view line) const {
        return contains(line, ",") &&
               treeStartOnLine(offsetOf(line), Likeness::MaybeTree) != notFound;
    }

    /// Names and remarks in an alignment have parentheses too, but no line of it starts with one.
    void findTreesAfterAlignment(const Progress& progress) {
        std::size_t at = 0;
        while (at < text_.size() && !isOneOf(text_[at], "([")) {
            progress.throwIfCancelled();
            at = afterBlanks(text_, lineEnd(text_, at));
        }
        findTrees(at, Likeness::Tree, progress);
        trees_.erase(trees_.begin(), firstSoundTree(progress));
        firstSkipped_ = 0;
    }

    /// Where trees end with semicolons, words in parentheses without one are none.
    void dropRemarks() {
        const auto textOf = [&](const ListEntry& entry) {
            return text_.substr(entry.span.begin, entry.span.end - entry.span.begin);
        };
        if (std::ranges::none_of(trees_, [&](auto& entry) { return textOf(entry).ends_with(';'); }))
            return;
        std::erase_if(trees_, [&](const ListEntry& entry) {
            const bool remark = entry.span.complete && isRemark(textOf(entry));
            if (remark)
                skip(textOf(entry));
            return remark;
        });
    }

    bool isAloneOnLine(std::size_t at) const {
        return at > 0 && isLineEnd(text_[at - 1]) && at + 1 < text_.size() &&
               isLineEnd(text_[at + 1]);
    }

    /// After blanks, stray semicolons and comments.
    std::size_t afterSkippable(std::size_t at) {
        for (;;) {
            at = afterBlanks(text_, at);
            if (at < text_.size() && text_[at] == ';') {
                if (isAloneOnLine(at) && !trees_.empty() &&
                    text_[trees_.back().span.end - 1] == ';')
                    noteOtherLine(text_.substr(at, 1));
                ++at;
            } else if (at < text_.size() && text_[at] == '[' && commentsClose_) {
                const std::size_t end = commentEnd(text_, at);
                commentsClose_ = end != notFound;
                at = commentsClose_ ? end : at;
            } else {
                return at;
            }
        }
    }

    std::size_t treeStartOnLine(std::size_t at, Likeness enough) const {
        std::size_t open = firstOf(text_, "(\r\n", at);
        if (open == notFound || text_[open] != '(' || (text_[at] == '#' && open > at))
            return notFound;
        if (likenessAt(at, open) >= enough)
            return open;
        // Past one remark, as in "Tree (ML): (A,B,C);"
        const std::size_t close = firstOf(text_, "(),\r\n", open + 1);
        open =
            close != notFound && text_[close] == ')' ? firstOf(text_, "(,\r\n", close) : notFound;
        return open != notFound && text_[open] == '(' && likenessAt(at, open) >= enough ? open
                                                                                        : notFound;
    }

    bool followsTreeOnLine(std::size_t at) const {
        return !trees_.empty() && trees_.back().span.end <= at &&
               text_[trees_.back().span.end - 1] == ';' &&
               lineEnd(text_.substr(0, at), trees_.back().span.end) == at;
    }

    Likeness likenessAt(std::size_t lineStart, std::size_t open) const {
        const std::size_t end = firstOf(text_.substr(0, open + longestLook), ";\r\n", open);
        const std::string_view rest =
            text_.substr(open, end == notFound ? longestLook : end - open + 1);
        if (end == notFound && rest.size() == longestLook)
            return Likeness::Tree;
        const std::string_view before = text_.substr(lineStart, open - lineStart);
        if (followsTreeOnLine(lineStart) && isQuotedInRemark(before, trimmed(rest)))
            return Likeness::Prose;
        return likenessOf(before, trimmed(rest));
    }

    /// Skipping the start of a damaged tree would pass off one of its clades as the whole.
    void requireNoTreeFragment(std::string_view skipped) const {
        if (trees_.empty() && isTreeFragment(skipped))
            source_.fail(offsetOf(skipped),
                         Message::tr("this seems to be a tree whose beginning is missing"));
    }

    std::size_t offsetOf(std::string_view part) const {
        return static_cast<std::size_t>(part.data() - text_.data());
    }

    void skip(std::string_view skipped) {
        firstSkipped_ = std::min(firstSkipped_, offsetOf(skipped));
    }

    std::vector<ListEntry>::iterator firstSoundTree(const Progress& progress) {
        const auto isTree = [&](const ListEntry& entry) {
            try {
                return entry.span.complete && entry.span.mostNodes > 4 &&
                       !parseNewick(source_, entry.span, quoting_, {}, progress).tree.empty();
            } catch (const Error&) {
                return false;
            }
        };
        return std::ranges::find_if(trees_, isTree);
    }

    /// Some reports hold real trees; in others, remarks in parentheses merely look like them.
    void dropRemarksOfLog(const Progress& progress) {
        trees_.erase(trees_.begin(), firstSoundTree(progress));
        if (trees_.empty())
            source_.fail(diagnoseTreeless(text_));
    }

    void findLoneLeaf() {
        const TreeSpan span = findTreeSpan(text_, afterGaps(text_, 0), quoting_);
        const std::string_view leaf = text_.substr(span.begin, span.end - span.begin);
        if (!leaf.ends_with(';') || leaf.size() == 1 || span.mostNodes > 1 ||
            (contains(leaf, " ") && !isQuote(leaf.front())) ||
            afterGaps(text_, span.end) != text_.size())
            source_.fail(diagnoseTreeless(text_));
        firstSkipped_ = notFound;
        trees_.push_back({span});
    }

    /// No prose goes on for so long after a parenthesis without a semicolon or a new line.
    static constexpr std::size_t longestLook = 4096;

    const Source& source_;
    std::string_view text_;
    const Quoting& quoting_;
    std::vector<ListEntry> trees_;
    std::vector<std::string_view> otherLines_; ///< While the trees are sought.
    std::size_t firstSkipped_ = notFound;
    bool commentsClose_ = true; ///< Spares searching to the end again and again.
};

} // namespace

std::vector<ListEntry> findNewickTrees(Source& source, const Quoting& quoting,
                                       const Progress& progress) {
    return TreeFinder(source, quoting, progress).trees();
}

} // namespace regraft::io
