#include "engine/io/nexus/distribution.h"

#include "engine/io/limits.h"

namespace regraft::io {

LeafLinks readRange(NexusWords& words, const Source& source, const LeafNames& parasites,
                    const LeafNames& hosts) {
    const auto leafFor = [](const std::string& word, const LeafNames& names) {
        const std::optional<LeafName> name = names({word});
        return name ? std::string(name->text) : word;
    };
    LeafLinks links;
    std::optional<std::string> parasite;
    while (!words.atCommandEnd()) {
        if (words.accept(','))
            continue;
        const std::size_t start = words.offset();
        const std::string word = words.next(':');
        if (word.size() > limits::nameBytes || links.size() == limits::links)
            source.fail(start, Message::tr("the RANGE command is too long"));
        if (words.accept(':'))
            parasite = leafFor(word, parasites);
        else if (parasite)
            links.emplace_back(*parasite, leafFor(word, hosts));
        else
            source.fail(start, Message::tr("each entry of RANGE must be like parasite: host"));
    }
    return links;
}

} // namespace regraft::io
