#pragma once

#include "engine/base/message.h"

#include <optional>

namespace regraft {

/// What `{Test}`, `#1` or `$1` at the end of an unquoted label is.
enum class Marks { Annotations, Names };

/// What a user can state in place of a guess. For supports, see SupportChoice.
struct ReadOptions {
    /// The code page of input that is not Unicode, by any name that iconv knows. If empty, the one
    /// that the file declares, or else a guess.
    std::string encoding;
    /// If absent, judged by the tree as a whole.
    std::optional<Marks> marks;

    bool operator==(const ReadOptions&) const = default;
};

/// The code page in which a file was read.
struct UsedEncoding {
    std::string name; ///< Empty for Unicode, where there is nothing to choose.
    bool guessed = false;
};

/// Where a tree could have been read in another way. Each guess also has its warning.
struct Guesses {
    UsedEncoding encoding;
    /// How marks were read, by guess or by option. Absent if no label ends like one.
    std::optional<Marks> marks;
    /// Numbers on the inner nodes were not taken as supports; supportSources still offers them.
    bool nodeNumbers = false;
    /// The file holds a network, of which this is the major tree.
    bool majorTree = false;
};

struct Encoding {
    std::string_view name; ///< For ReadOptions, and as a guess is named.
    Message script;        ///< Such as "Cyrillic".
};

/// For a menu.
std::vector<Encoding> commonEncodings();

/// Whether ReadOptions may name it.
bool isKnownEncoding(std::string_view name);

} // namespace regraft
