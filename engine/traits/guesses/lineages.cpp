#include "engine/traits/guesses/lineages.h"

#include "engine/io/text/ascii.h"
#include "engine/traits/guesses/unknown_values.h"

#include <array>
#include <utility>

namespace regraft {
namespace {

constexpr std::size_t mostLevels = 48;
constexpr std::string_view rankLetters = "dkpcofgst";
constexpr std::array rankNames{"domain", "kingdom", "phylum",  "class", "order",
                               "family", "genus",   "species", "strain"};
constexpr std::size_t orderRank = 4;
constexpr std::size_t familyRank = 5;
constexpr std::size_t genusRank = 6;
constexpr std::size_t speciesRank = 7;

struct Level {
    std::string_view name;
    std::size_t rank = io::notFound; ///< By its prefix.
};

Level levelIn(std::string_view text) {
    Level level{io::trimmed(text)};
    std::string_view& name = level.name;
    // mothur and SINTAX add their confidence, as in Bacilli(98).
    if (const std::size_t open = name.rfind('(');
        open != io::notFound && name.ends_with(')') &&
        name.find_first_not_of("0123456789.", open + 1) + 1 == name.size())
        name = name.substr(0, open);
    if (const std::size_t mark = name.substr(0, 6).find("__"); mark != io::notFound) {
        // Old releases of SILVA count the levels, as in D_1__, and EBI has sk__ for the domain.
        level.rank = mark == 1                  ? rankLetters.find(io::lower(name[0]))
                     : name.starts_with("sk__") ? 0
                                                : io::notFound;
        name.remove_prefix(mark + 2);
    } else if (name.size() >= 2 && name[1] == ':' && io::isOneOf(name[0], rankLetters)) {
        level.rank = rankLetters.find(name[0]);
        name.remove_prefix(2);
    }
    name = io::trimmed(name);
    return level;
}

void splitLineage(std::string_view lineage, std::vector<Level>& levels) {
    levels.clear();
    const char mark = io::contains(lineage, ";")     ? ';'
                      : io::contains(lineage, "|")   ? '|'
                      : io::contains(lineage, ",p:") ? ','
                                                     : ';';
    for (std::size_t at = 0; at < lineage.size() && levels.size() < mostLevels;) {
        const std::size_t end = std::min(lineage.find(mark, at), lineage.size());
        const Level level = levelIn(lineage.substr(at, end - at));
        const bool isTop = level.name == "cellular organisms" || io::sameWord(level.name, "root");
        if (!isTop || !levels.empty())
            levels.push_back(level);
        at = end + 1;
    }
}

/// The usual endings of orders and families, in bacteria, plants and animals.
std::size_t rankByEnding(std::string_view name) {
    return name.ends_with("ales") || name.ends_with("iformes") ? orderRank
           : name.ends_with("aceae") || name.ends_with("idae") ? familyRank
                                                               : io::notFound;
}

/// Such a word stands in many places of a taxonomy, which it would join to one false group.
bool isPlaceholder(std::string_view name) {
    return std::ranges::any_of(std::array{"uncultured", "unidentified", "unclassified", "unknown",
                                          "incertae", "metagenome"},
                               [&](const char* word) { return io::startsWithWord(name, word); }) ||
           name.ends_with("_unclassified");
}

enum class LineageForm {
    None,
    Prefixed,
    SevenRanks, ///< From the domain or the kingdom to the species, of which the last may be
                ///< missing.
    Levels,
};

/// Judges by a sample. A list such as "blaTEM;sul1;tetA" is none, as its parts form no hierarchy.
LineageForm lineageFormOf(const NameIndex& values) {
    constexpr ValueId sampleSize = 300;
    std::size_t known = 0;
    std::size_t prefixed = 0;
    std::size_t deep = 0;
    std::size_t deepest = 0;
    std::size_t inPlace = 0;
    std::size_t outOfPlace = 0;
    std::size_t names = 0;
    std::size_t unlikeTaxa = 0;
    std::map<std::string_view, std::pair<std::size_t, std::string_view>> placeOf;
    std::set<std::string_view> tops;
    std::vector<Level> levels;
    for (ValueId value = 0; value < values.size(); value += values.size() / sampleSize + 1) {
        if (meansUnknownOrNone(values[value]))
            continue;
        ++known;
        splitLineage(values[value], levels);
        prefixed +=
            levels.size() >= 2 && levels[0].rank != io::notFound && levels[1].rank != io::notFound
                ? 1
                : 0;
        deep += levels.size() >= 3 ? 1 : 0;
        deepest = std::max(deepest, levels.size());
        for (std::size_t at = 0; levels.size() >= 3 && at < levels.size(); ++at) {
            const std::string_view name = levels[at].name;
            if (at == 0)
                tops.insert(name);
            if (meansUnknownOrNone(name) || isPlaceholder(name) ||
                (at > 0 && name == levels[at - 1].name))
                continue;
            ++names;
            const std::pair place(at, at == 0 ? "" : levels[at - 1].name);
            const bool isCapitalised = name.front() != io::lower(name.front());
            unlikeTaxa +=
                placeOf.emplace(name, place).first->second != place || (at < 3 && !isCapitalised)
                    ? 1
                    : 0;
            if (const std::size_t rank = rankByEnding(name); rank != io::notFound)
                ++(rank == at + 1 ? inPlace : outOfPlace);
        }
    }
    if (2 * prefixed > known)
        return LineageForm::Prefixed;
    if (2 * deep <= known || tops.size() > 2 + deep / 10 || 10 * unlikeTaxa > names ||
        (tops.size() == deep && inPlace + outOfPlace == 0))
        return LineageForm::None;
    const bool areProkaryotes =
        std::ranges::all_of(tops, [](auto top) { return top == "Bacteria" || top == "Archaea"; });
    return deepest <= 7 && 9 * outOfPlace <= inPlace && (inPlace > 0 || areProkaryotes)
               ? LineageForm::SevenRanks
               : LineageForm::Levels;
}

} // namespace

std::vector<TraitColumn> ranksIn(const TraitColumn& column) {
    const NameIndex& lineages = column.values;
    const LineageForm form = lineageFormOf(lineages);
    if (form == LineageForm::None)
        return {};
    // The named ranks, then the levels. Until the end, `valueOf` goes by lineage and not by row.
    std::vector<TraitColumn> ranks(rankNames.size() + mostLevels);
    std::vector<Level> levels;
    for (ValueId lineage = 0; lineage < lineages.size(); ++lineage) {
        const auto put = [&](std::size_t rank, std::string_view name) {
            if (rank == io::notFound || name.empty())
                return;
            ranks[rank].valueOf.resize(lineages.size(), noValue);
            ranks[rank].valueOf[lineage] =
                ranks[rank].values.add(isPlaceholder(name) ? "unclassified" : name);
        };
        splitLineage(lineages[lineage], levels);
        std::string_view genus;
        for (std::size_t at = 0; at < levels.size(); ++at) {
            const std::string_view name = levels[at].name;
            const std::size_t rank =
                form == LineageForm::Prefixed ? levels[at].rank
                : form == LineageForm::Levels ? rankByEnding(name)
                : at > 0                      ? at + 1
                : name == "Bacteria" || name == "Archaea" || name == "Eukaryota" ? 0
                                                                                 : 1;
            if (form == LineageForm::Levels)
                put(rankNames.size() + at, name);
            genus = rank == genusRank ? name : genus;
            // Greengenes gives the epithet alone.
            const bool isEpithet = rank == speciesRank && !genus.empty() && !name.empty() &&
                                   !isPlaceholder(name) && io::isLetter(name.front()) &&
                                   name.front() == io::lower(name.front());
            put(rank < rankNames.size() || form != LineageForm::SevenRanks ? rank : io::notFound,
                isEpithet ? std::string(genus).append(" ").append(name) : std::string(name));
        }
    }
    for (std::size_t rank = 0; rank < ranks.size(); ++rank) {
        if (ranks[rank].valueOf.empty())
            continue;
        ranks[rank].heading = rank < rankNames.size()
                                  ? rankNames[rank]
                                  : "level " + std::to_string(rank - rankNames.size() + 1);
        const std::vector<ValueId> byLineage = std::exchange(ranks[rank].valueOf, column.valueOf);
        for (ValueId& value : ranks[rank].valueOf)
            value = value == noValue ? value : byLineage[value];
    }
    std::erase_if(ranks, [](const TraitColumn& rank) { return rank.heading.empty(); });
    return ranks;
}

} // namespace regraft
