#pragma once

#include "engine/traits/name_columns.h"

namespace regraft {

/// Which left leaf goes with which right leaf, by name. A name may be in any number of links.
using Links = std::vector<Sides<std::string>>;

struct LinkTable {
    Links links;
    std::vector<Message> warnings;
};

/// From the two columns that name the leaves of the two trees, in either order. Throws Error.
LinkTable linksIn(const Table& table, const KnownNames& names);

} // namespace regraft
