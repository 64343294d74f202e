#pragma once

#include "engine/traits/name_columns.h"
#include "engine/traits/table_choices.h"

namespace regraft {

/// Which left leaf goes with which right leaf, by name. A name may be in any number of links.
using Links = std::vector<Sides<std::string>>;

struct LinkTable {
    Links links;
    std::vector<Message> warnings;
};

/// From two columns, a matrix or lists; see LinkForm. Throws Error.
LinkTable linksIn(const Table& table, const KnownNames& names, const TableChoices& choices = {});

} // namespace regraft
