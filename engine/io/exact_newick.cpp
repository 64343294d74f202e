#include "engine/io/exact_newick.h"

#include "engine/base/text.h"
#include "engine/io/newick/parser.h"
#include "engine/io/newick/writing.h"
#include "engine/io/text/decoding.h"
#include "engine/io/text/numbers.h"
#include "engine/tree/tree_builder.h"

#include <utility>

// After the opening comment, each node is written as  name[&key=value,…]:length  where any part may
// be absent. Keys that start with ! hold what is no annotation; in all others it is escaped.
namespace regraft {
namespace {

constexpr std::string_view opening = "[&exact=";
constexpr std::string_view supportsKey = "!supports";
constexpr std::string_view outerKey = "!outer";
constexpr std::string_view bareKey = "!unquoted"; ///< Quoted here, but not in its file.
constexpr std::string_view hexDigits = "0123456789ABCDEF";

void appendEscaped(std::string& out, std::string_view text) {
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte < ' ' || io::isOneOf(c, "%![],="))
            out.append({'%', hexDigits[byte >> 4U], hexDigits[byte & 15U]});
        else
            out += c;
    }
}

std::string unescaped(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool escapes = text[at] == '%' && at + 2 < text.size() &&
                             io::isOneOf(text[at + 1], "01234567") &&
                             io::isOneOf(text[at + 2], hexDigits);
        plain += escapes ? static_cast<char>(hexDigits.find(text[at + 1]) * 16 +
                                             hexDigits.find(text[at + 2]))
                         : text[at];
        at += escapes ? 2 : 0;
    }
    return plain;
}

std::string numberList(std::span<const double> numbers) {
    std::string list;
    for (const double& number : numbers)
        list.append(&number == numbers.data() ? "" : "/")
            .append(std::isnan(number) ? "nan" : formatNumber(number));
    return list;
}

void appendNode(std::string& out, const Tree& tree, NodeId node) {
    const std::string_view name = tree.name(node);
    const bool needsQuotes = io::needsQuotes(name);
    if (needsQuotes || tree.isNameQuoted(node))
        io::appendQuoted(out, name);
    else
        out += name;
    const std::size_t start = out.size();
    const auto field = [&]() -> std::string& { return out += out.size() == start ? "[&" : ","; };
    if (needsQuotes && !tree.isNameQuoted(node))
        field().append(bareKey).append("=");
    if (!tree.supports(node).empty())
        field().append(supportsKey).append("=").append(numberList(tree.supports(node)));
    if (!tree.outerName(node).empty())
        appendEscaped(field().append(outerKey).append("="), tree.outerName(node));
    for (const Annotation& annotation : tree.annotations(node)) {
        appendEscaped(field(), annotation.key);
        appendEscaped(out += '=', annotation.value);
    }
    if (out.size() > start)
        out += ']';
    if (tree.hasLength(node))
        out.append(":").append(formatNumber(tree.length(node)));
}

class ExactParser {
public:
    explicit ExactParser(std::string_view text) : text_(text), at_(opening.size()) {}

    Tree parse() && {
        const std::vector<double> scales = readNumbers("]");
        require(accept(']') && std::ranges::all_of(scales, [](double s) { return s > 0; }));
        for (NodeId open = noNode;;) {
            while (accept('('))
                open = builder_.add(open);
            readNode(builder_.add(open));
            for (; open != noNode && accept(')'); open = builder_.parent(open))
                readNode(open);
            if (open == noNode)
                break;
            require(accept(','));
        }
        require(accept(';') && at_ == text_.size());
        builder_.setSupportScales(scales);
        return std::move(builder_).finish();
    }

private:
    void require(bool sound) const {
        if (!sound)
            throw Error(Message::tr("the stored tree is damaged at byte %1").arg(at_ + 1));
    }

    bool accept(char c) {
        const bool isNext = at_ < text_.size() && text_[at_] == c;
        at_ += isNext ? 1 : 0;
        return isNext;
    }

    std::string_view readUntil(std::string_view stops) {
        const std::size_t start = at_;
        at_ = std::min(io::firstOf(text_, stops, at_), text_.size());
        return text_.substr(start, at_ - start);
    }

    double readNumber(std::string_view stops) {
        const std::string_view text = readUntil(stops);
        const bool negative = text.starts_with('-');
        const std::string_view size = text.substr(negative ? 1 : 0);
        const auto number = size == "nan"   ? missingLength
                            : size == "inf" ? std::numeric_limits<double>::infinity()
                                            : io::parseNumber(size);
        require(number.has_value());
        return negative ? -*number : *number;
    }

    std::vector<double> readNumbers(std::string_view end) {
        std::vector<double> numbers;
        if (!text_.substr(at_).starts_with(end))
            do
                numbers.push_back(readNumber("/,]"));
            while (accept('/'));
        return numbers;
    }

    void readNode(NodeId node) {
        bool quoted = accept('\'');
        std::string name(readUntil(quoted ? "'" : "(),:;['"));
        for (require(!quoted || accept('\'')); quoted && accept('\''); require(accept('\'')))
            name.append("'").append(readUntil("'"));
        if (accept('['))
            quoted = !readComment(node) && quoted;
        builder_.setName(node, name, quoted);
        if (accept(':'))
            builder_.setLength(node, readNumber(",);"));
    }

    /// Returns whether the name had no quotes in its file.
    bool readComment(NodeId node) {
        bool bare = false;
        std::vector<std::pair<std::string, std::string>> fields;
        require(accept('&'));
        do {
            const std::string_view key = readUntil("=,]");
            require(accept('='));
            if (key == supportsKey)
                builder_.setSupports(node, readNumbers("]"));
            else if (key == outerKey)
                builder_.setOuterName(node, unescaped(readUntil(",]")));
            else if (key == bareKey)
                bare = true;
            else
                fields.push_back({unescaped(key), unescaped(readUntil(",]"))});
        } while (accept(','));
        require(accept(']'));
        std::vector<Annotation> annotations;
        for (const auto& [key, value] : fields)
            annotations.push_back({key, value});
        builder_.setAnnotations(node, annotations);
        return bare;
    }

    std::string_view text_;
    std::size_t at_;
    TreeBuilder builder_;
};

} // namespace

std::string toExactNewick(const Tree& tree) {
    std::string out = std::string(opening) + numberList(tree.supportScales()) + ']';
    io::appendNewick(out, tree, [&](NodeId node) { appendNode(out, tree, node); });
    return out;
}

Tree parseExactNewick(std::string_view text) {
    if (text.starts_with(opening))
        return ExactParser(text).parse();
    const io::Source source{{}, io::asUtf8(text)};
    return io::parseLiteralNewick(source);
}

} // namespace regraft
