#pragma once

#include "engine/io/nexus/taxa.h"

namespace regraft::io {

using LeafLinks = std::vector<std::pair<std::string, std::string>>;

/// The RANGE command of Jane and TreeMap, as in "louse1: gopher1 gopher2, louse2: gopher3". Returns
/// each parasite with each of its hosts, named as the leaves of the two trees are.
LeafLinks readRange(NexusWords& words, const Source& source, const LeafNames& parasites,
                    const LeafNames& hosts);

} // namespace regraft::io
