#include "engine/io/newick/parser.h"

#include "engine/io/limits.h"
#include "engine/io/newick/decimal_commas.h"
#include "engine/io/newick/lexer.h"
#include "engine/io/tree_reader.h"

namespace regraft::io {
namespace {

class Parser {
public:
    Parser(const Source& source, const TreeSpan& span, const Quoting& quoting,
           const LeafTranslator& translate, const Progress& progress)
        : source_(source), span_(span), translate_(translate), progress_(progress),
          lexer_(source, span, quoting, labels_) {}

    ReadTree parse() {
        if (span_.mostNodes > limits::nodesInTree)
            source_.fail(span_.begin, tooManyNodes());
        builder_.reserve(span_.mostNodes);
        for (;; lexer_.advance()) {
            openClades();
            readLeaf();
            closeClades();
            if (lexer_.peek() != ',' || open_ == noNode)
                break;
        }
        requireProperEnd();
        ReadTree result{std::move(builder_).finish()};
        if (lexer_.firstJoin() != notFound)
            result.warnings.push_back(
                Message::tr("a name or number that runs on into line %1 was joined up")
                    .arg(source_.lineAt(lexer_.firstJoin())));
        if (hasHybrids_)
            result.warnings.push_back(
                Message::tr("this seems to be a network; its hybrid nodes are read as leaves"));
        return result;
    }

private:
    NodeId addNode() {
        if (builder_.size() % 0x4000 == 0)
            progress_.report(static_cast<double>(lexer_.offset() - span_.begin) /
                             static_cast<double>(span_.end - span_.begin + 1));
        return builder_.add(open_);
    }

    void openClades() {
        for (lexer_.skipGaps(); lexer_.peek() == '('; lexer_.skipGaps()) {
            if (!labels_.empty())
                labels_.clear();
            open_ = addNode();
            lexer_.advance();
        }
    }

    void readLeaf() {
        const NodeId node = addNode();
        const std::size_t start = lexer_.offset();
        std::string_view name = lexer_.readLabel();
        const bool hasLength = readLength(node);
        commas_.seeLeaf(source_.text, start, name, hasLength);
        // Extended Newick writes a node with two parents a second time, as a leaf such as #H1.
        hasHybrids_ = hasHybrids_ || name.starts_with("#H");
        if (translate_)
            name = translated(name, start);
        labels_.labelLeaf(builder_, node, name);
    }

    std::string_view translated(std::string_view label, std::size_t start) const {
        const auto name = translate_(label);
        if (!name)
            fail(start, Message::tr("the file does not say which taxon has the number %1")
                            .arg(snippet(label)));
        return *name;
    }

    void closeClades() {
        while (lexer_.peek() == ')' && open_ != noNode) {
            const NodeId node = open_;
            open_ = builder_.parent(node);
            lexer_.advance();
            lexer_.skipGaps();
            const std::string_view label = lexer_.readLabel();
            readLength(node);
            // A number in brackets at the very end is PHYLIP's weight of the whole tree.
            if (open_ == noNode)
                labels_.statedSupports.clear();
            labels_.labelInner(builder_, node, label);
        }
    }

    bool readLength(NodeId node) {
        lexer_.skipGaps();
        if (lexer_.peek() != ':')
            return false;
        lexer_.advance();
        lexer_.skipGaps();
        builder_.setLength(node, lexer_.readLength());
        lexer_.skipGaps();
        return true;
    }

    void requireProperEnd() const {
        const char next = lexer_.peek();
        if (open_ != noNode || (next != ';' && next != '\0'))
            fail(next == '\0' ? lastCharacter() : lexer_.offset(), complaintAbout(next));
        if (commas_.convinced())
            source_.fail(commas_.firstSuspect(), decimalCommas());
    }

    std::size_t lastCharacter() const {
        std::size_t end = lexer_.offset();
        while (end > span_.begin && isBlank(source_.text[end - 1]))
            --end;
        return end;
    }

    Message complaintAbout(char next) const {
        switch (next) {
        case '\0':
            return Message::tr("the text ends inside a tree; it seems to be cut short");
        case ';':
            return Message::tr("the tree ends here, but not all its parentheses are closed");
        case ')':
            return Message::tr("this parenthesis closes more than was opened");
        case ',':
            return Message::tr("this comma is outside the tree's parentheses");
        default:
            return Message::tr("\"%1\" is unexpected here: a comma may be missing, or a name with "
                               "brackets or colons may need quotes")
                .arg(snippet(
                    std::string_view(source_.text).substr(0, span_.end).substr(lexer_.offset())));
        }
    }

    /// Decimal commas cause other faults too, and are then the one to name.
    [[noreturn]] void fail(std::size_t offset, Message cause) const {
        if (commas_.convinced())
            source_.fail(commas_.firstSuspect(), decimalCommas());
        source_.fail(offset, std::move(cause));
    }

    const Source& source_;
    const TreeSpan& span_;
    const LeafTranslator& translate_;
    const Progress& progress_;
    NodeLabels labels_;
    NewickLexer lexer_;
    DecimalCommaWatch commas_;
    TreeBuilder builder_;
    bool hasHybrids_ = false;
    NodeId open_ = noNode; ///< The innermost clade whose parenthesis is still open.
};

} // namespace

ReadTree parseNewick(const Source& source, const TreeSpan& span, const Quoting& quoting,
                     const LeafTranslator& translate, const Progress& progress) {
    return Parser(source, span, quoting, translate, progress).parse();
}

} // namespace regraft::io
