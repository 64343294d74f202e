#include "engine/io/json/nextstrain.h"
#include "engine/io/limits.h"
#include "engine/io/newick/parser.h"
#include "engine/io/text/decoding.h"
#include "engine/io/tree_reader.h"

#include <nlohmann/json.hpp>

namespace regraft::io {
namespace {

/// As a name or value in a tree: on one line, without control characters.
std::string tidy(std::string_view text) {
    std::string result = withLinesJoined(asUtf8(text));
    std::ranges::replace_if(result, isBlank, ' ');
    return std::string(trimmed(result));
}

/// Takes the trees from a stream of JSON events, so that neither depth nor size matters. The
/// top-level object is itself the root in Nextstrain's first version; later it has a "tree".
class TreeCollector : public nlohmann::json_sax<nlohmann::json> {
public:
    std::vector<WrittenTree> trees;
    std::optional<std::string> newick; ///< jplace's "tree".

    TreeCollector(const Source& source, const Progress& progress)
        : source_(source), progress_(progress) {}

    bool null() override { return true; }
    bool boolean(bool value) override { return scalar(value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return scalar(std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return scalar(std::to_string(value)); }
    bool number_float(number_float_t, const string_t& text) override {
        // The parser puts the locale's decimal mark into the text.
        std::string number = text;
        std::ranges::replace(number, ',', '.');
        return scalar(number);
    }
    bool binary(binary_t&) override { return true; }
    bool string(string_t& value) override {
        if (atTreeField())
            newick = value;
        return atTreeField() || scalar(value);
    }
    bool key(string_t& key) override {
        key_ = tidy(std::string_view(key).substr(0, longestPath + 1));
        return true;
    }

    bool start_object(std::size_t) override {
        const bool startsTree = atTreeField() || (!levels_.empty() && inner() == Role::Trees);
        if (startsTree)
            tree_ = {};
        if (levels_.empty() || startsTree || inner() == Role::Children) {
            tree_.openNode();
            return enter(Role::Node);
        }
        return enter(keepsFields() ? Role::Fields : Role::Ignored);
    }
    bool start_array(std::size_t) override {
        if (atTreeField())
            return enter(Role::Trees);
        if (levels_.empty() || !keepsFields())
            return enter(Role::Ignored);
        return enter(inner() == Role::Node && key_ == "children" ? Role::Children : Role::List);
    }
    bool end_object() override {
        if (inner() == Role::Node && tree_.isOpen()) {
            tree_.closeNode();
            if (!tree_.isOpen() && tree_.isRecognised())
                trees.push_back(std::exchange(tree_, {}).finish());
            if (trees.size() > limits::treesInFile)
                throw Error(tooManyTrees());
        }
        return end_array();
    }
    bool end_array() override {
        path_.resize(levels_.back().outerPathSize);
        levels_.pop_back();
        return true;
    }

    bool parse_error(std::size_t position, const std::string&,
                     const nlohmann::json::exception&) override {
        source_.fail(position - 1,
                     position > source_.text.size()
                         ? Message::tr("the JSON ends too early; the file seems to be cut short")
                         : Message::tr("the JSON is not well formed"));
    }

private:
    enum class Role { Node, Children, Trees, Fields, List, Ignored };
    struct Level {
        Role role;
        std::size_t outerPathSize;
    };
    static constexpr std::size_t longestPath = 200;

    Role inner() const { return levels_.back().role; }
    bool atTreeField() const {
        return levels_.size() == 1 && inner() == Role::Node && key_ == "tree";
    }
    bool keepsFields() const {
        const bool isBeside = levels_.size() == 1 &&
                              (key_ == "meta" || key_ == "placements" || key_ == "root_sequence");
        return (inner() == Role::Node || inner() == Role::Fields) && tree_.isOpen() && !isBeside &&
               path_.size() + key_.size() <= longestPath;
    }

    bool enter(Role role) {
        progress_.throwIfCancelled();
        if (levels_.size() > 2 * limits::nodesInTree)
            throw Error(tooManyNodes());
        levels_.push_back({role, path_.size()});
        if (role == Role::Fields || role == Role::List)
            path_.append(key_).append(role == Role::Fields ? "." : "");
        return true;
    }

    bool scalar(std::string_view text) {
        progress_.throwIfCancelled();
        if (!levels_.empty() && inner() == Role::List)
            tree_.addField(path_, tidy(text), true);
        else if (!levels_.empty() && keepsFields())
            tree_.addField(path_ + key_, tidy(text), false);
        return true;
    }

    const Source& source_;
    const Progress& progress_;
    std::vector<Level> levels_;
    std::string key_;
    std::string path_; ///< From the innermost node to the innermost level.
    NextstrainTree tree_;
};

/// JSON has no index, so its trees are all built when the file is opened.
class JsonReader : public TreeReader {
public:
    JsonReader(const Source& source, const Progress& progress) {
        requireFewEnoughNodes(source);
        try {
            TreeCollector collector(source, progress);
            nlohmann::json::sax_parse(source.text, &collector);
            trees_ = std::move(collector.trees);
            if (collector.newick)
                readPlacementTree(*collector.newick, progress);
        } catch (const Error& error) {
            if (error.place().file == source.name && error.place().line > 0)
                throw;
            source.fail(error.cause());
        }
        if (trees_.empty())
            source.fail(notATreeFile());
    }

    Format format() const override { return format_; }
    std::size_t treeCount() const override { return trees_.size(); }
    std::string treeName(std::size_t) const override { return {}; }
    WrittenTree read(std::size_t index, const Progress&) const override { return trees_[index]; }

private:
    /// Building that many nodes only to refuse them would take gigabytes.
    static void requireFewEnoughNodes(const Source& source) {
        constexpr std::string_view key = "\"children\"";
        const std::string_view text = source.text;
        std::size_t parents = 0;
        for (std::size_t at = 0; text.size() > key.size() * limits::nodesInTree &&
                                 (at = text.find(key, at)) != notFound;
             at += key.size())
            if (++parents == limits::nodesInTree)
                source.fail(tooManyNodes());
    }

    static Message notATreeFile() {
        return Message::tr("this JSON file is neither Nextstrain nor jplace; export the tree as "
                           "Newick or NEXUS");
    }

    void readPlacementTree(std::string_view newick, const Progress& progress) {
        const Source inner{{}, tidy(newick)};
        const Quoting quoting(inner.text);
        const std::size_t start = afterGaps(inner.text, 0);
        if (!std::string_view(inner.text).substr(start).starts_with('('))
            throw Error(notATreeFile());
        format_ = Format::Jplace;
        try {
            trees_ = {parseNewick(inner, findTreeSpan(inner.text, start, quoting), quoting, {},
                                  progress)};
        } catch (const Error& error) {
            throw Error(Message::tr("at character %1 of the tree: %2")
                            .arg(error.place().column)
                            .arg(error.cause()));
        }
    }

    Format format_ = Format::Nextstrain;
    std::vector<WrittenTree> trees_;
};

} // namespace

bool looksLikeJson(std::string_view text) {
    text.remove_prefix(afterBlanks(text, 0));
    return text.starts_with('{') && text.substr(afterBlanks(text, 1)).starts_with('"');
}

std::unique_ptr<TreeReader> openJson(Source& source, const Progress& progress) {
    return std::make_unique<JsonReader>(source, progress);
}

} // namespace regraft::io
