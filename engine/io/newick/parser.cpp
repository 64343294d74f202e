#include "engine/io/newick/parser.h"

#include "engine/base/text.h"
#include "engine/io/guesses/decimal_commas.h"
#include "engine/io/guesses/edge_numbers.h"
#include "engine/io/limits.h"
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

    Tree parseLiterally() {
        labels_.literal = true;
        return parse().tree;
    }

    WrittenTree parse() {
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
        WrittenTree result{{std::move(builder_).finish()}, labels_.clues};
        const std::string_view before = std::string_view(source_.text).substr(0, span_.begin);
        result.rooted = statedRooting(before);
        result.weight = statedWeight(before);
        if (lexer_.firstJoin() != notFound)
            result.warnings.push_back(
                Message::tr("a name or number that runs on into line %1 was joined up")
                    .arg(source_.lineAt(lexer_.firstJoin())));
        if (innerFields_)
            result.warnings.push_back(
                Message::tr("of two numbers after colons, the first was read as the length and the "
                            "second as the support"));
        if (lexer_.sawCharacterMap())
            result.warnings.push_back(Message::tr(
                "SIMMAP's segments were added up to lengths, and are kept as annotations"));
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
        LeafName name{lexer_.readLabel(), lexer_.wasQuoted()};
        const bool hasLength = readLength(node);
        edgeNumbers_.seeLeaf(labels_, span_.mostNodes);
        if (lexer_.peek() == ':') {
            if (hybridTagStart(name.text) == notFound)
                firstLeafField_ = std::min(firstLeafField_, lexer_.offset());
            readFurtherFields();
        }
        commas_.seeLeaf(source_.text, start, name.text, hasLength);
        if (translate_)
            name = translated(name, start);
        labels_.labelLeaf(builder_, node, name.text, name.quoted);
    }

    LeafName translated(LeafName label, std::size_t start) {
        const auto name = translate_(label);
        if (!name)
            fail(start, unknownTaxonNumber(label.text));
        if (name->suffix.empty())
            return *name;
        labels_.clues.sureMarks = labels_.clues.sureMarks || markStart(name->suffix) == 0;
        return {joinedName_.assign(name->text).append(name->suffix)};
    }

    void closeClades() {
        while (lexer_.peek() == ')' && open_ != noNode) {
            const NodeId node = open_;
            open_ = builder_.parent(node);
            lexer_.advance();
            lexer_.skipGaps();
            const std::string_view label = lexer_.readLabel();
            const bool quoted = lexer_.wasQuoted();
            readLength(node);
            if (lexer_.peek() == ':')
                innerFields_ = readFurtherFields() || innerFields_;
            edgeNumbers_.seeInner(labels_);
            // A number in brackets at the very end is PHYLIP's weight of the whole tree.
            if (open_ == noNode)
                labels_.statedSupports.clear();
            labels_.labelInner(builder_, node, label, quoted);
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

    /// Rich Newick goes on after the length with ":support:gamma". True if there is a support.
    bool readFurtherFields() {
        const auto readField = [&] {
            lexer_.advance();
            lexer_.skipGaps();
            const double value = lexer_.readLength();
            lexer_.skipGaps();
            return value;
        };
        const double support = readField();
        if (!std::isnan(support))
            labels_.statedSupports.push_back(support);
        if (const double gamma = lexer_.peek() == ':' ? readField() : missingLength;
            !std::isnan(gamma))
            labels_.annotations.add(gammaKey, labels_.annotations.keep(formatNumber(gamma)));
        return !std::isnan(support);
    }

    void requireProperEnd() const {
        // Unless inner edges have such fields too, the first colon is likelier part of a name.
        if (firstLeafField_ != notFound && !innerFields_)
            fail(firstLeafField_, unexpected(firstLeafField_));
        const char next = lexer_.peek();
        if (open_ != noNode || (next != ';' && next != '\0'))
            fail(next == '\0' ? lastCharacter() : lexer_.offset(), complaintAbout(next));
        if (commas_.convinced() && !labels_.literal)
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
            return unexpected(lexer_.offset());
        }
    }

    Message unexpected(std::size_t offset) const {
        return Message::tr("\"%1\" is unexpected here: a comma may be missing, or a name with "
                           "brackets or colons may need quotes")
            .arg(snippet(std::string_view(source_.text).substr(0, span_.end).substr(offset)));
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
    std::string joinedName_;
    std::size_t firstLeafField_ = notFound; ///< A second colon on a leaf that is no hybrid.
    bool innerFields_ = false;
    EdgeNumberWatch edgeNumbers_;
    NodeId open_ = noNode; ///< The innermost clade whose parenthesis is still open.
};

} // namespace

WrittenTree parseNewick(const Source& source, const TreeSpan& span, const Quoting& quoting,
                        const LeafTranslator& translate, const Progress& progress) {
    return Parser(source, span, quoting, translate, progress).parse();
}

Tree parseLiteralNewick(const Source& source) {
    const Quoting quoting(source.text);
    const TreeSpan span = findTreeSpan(source.text, afterGaps(source.text, 0), quoting);
    if (span.end - span.begin <= 1)
        source.fail(Message::tr("the stored tree is empty"));
    return Parser(source, span, quoting, {}, Progress::unwatched()).parseLiterally();
}

} // namespace regraft::io
