#include "engine/explain/group_names.h"

#include "engine/base/hash.h"
#include "engine/base/parallel.h"
#include "engine/explain/names/wording.h"
#include "engine/io/text/ascii.h"

#include <algorithm>
#include <set>

namespace regraft {
namespace {

using naming::Members;

Message followedBySize(GroupName name, TaxonId size) {
    if (size < 2 || name.source == NameSource::Members)
        return std::move(name.text);
    return naming::withCount(std::move(name.text), size);
}

/// A picture shows an underscore as a space.
std::string asShown(const GroupName& name) {
    std::string text = name.text.text();
    std::ranges::replace(text, '_', ' ');
    return text;
}

/// The places of the names that are there more than once.
std::vector<std::size_t> repeatedAmong(const std::vector<GroupName>& names) {
    std::map<std::string, std::vector<std::size_t>> places;
    for (std::size_t at = 0; at < names.size(); ++at)
        places[asShown(names[at])].push_back(at);
    std::vector<std::size_t> repeated;
    for (const auto& [text, same] : places)
        if (same.size() > 1)
            repeated.insert(repeated.end(), same.begin(), same.end());
    return repeated;
}

/// The last resort, for copies of one name and for groups that are given twice.
void numberRepeats(std::vector<GroupName>& names) {
    std::set<std::string> taken;
    for (const GroupName& name : names)
        taken.insert(asShown(name));
    std::map<std::string, std::size_t> copies;
    for (const std::size_t at : repeatedAmong(names)) {
        const GroupName plain = names[at];
        std::size_t& copy = copies[asShown(plain)];
        while (!taken.insert(asShown(names[at])).second)
            names[at].text = Message::tr("%1, copy %2").arg(plain.text).arg(++copy);
    }
}

} // namespace

CladeKey keyOfName(std::string_view name) {
    // FNV-1a, then mixed so that sums of similar names do not collide.
    CladeKey key = 0xCBF29CE484222325ULL;
    for (const char c : name)
        key = (key ^ static_cast<unsigned char>(c == '_' ? ' ' : c)) * 0x100000001B3ULL;
    return spread(key);
}

GroupNames::GroupNames(std::shared_ptr<const IndexedPair> index, OwnNames own,
                       const std::vector<Trait>& traits, const Progress& progress)
    : index_(std::move(index)), own_(std::move(own)), finder_(index_) {
    forBothSides(index_->pair->taxonCount(), [&](Side half) {
        if (half == Side::Left)
            byTraits_.emplace(index_, traits, progress);
        else
            indexTrees();
    });
}

void GroupNames::indexTrees() {
    inFiles_.emplace(index());
    spans_.emplace(index());
    if (!own_.empty())
        keys_.emplace(index(), [&](TaxonId taxon) { return keyOfName(index().pair->name(taxon)); });
}

CladeKey GroupNames::keyOf(const TaxonSet& set) const {
    std::vector<TaxonId> scratch;
    CladeKey key = 0;
    for (const std::span<const TaxonId> stretch : index().stretchesOf(set, scratch))
        for (const TaxonId taxon : stretch)
            key += keyOfName(index().pair->name(taxon));
    return key;
}

GroupName GroupNames::byMembers(const Members& members) const {
    const std::vector<TaxonId> taxa = spans_->firstOf(members, members.size);
    Message text = labelOf(taxa.front());
    for (const TaxonId taxon : std::span(taxa).subspan(1))
        text = naming::joined(std::move(text), labelOf(taxon));
    return {std::move(text), members.size == 1 ? NameSource::Leaf : NameSource::Members,
            NameFit::Whole};
}

Message GroupNames::spanOfMembers(const Members& members) const {
    const auto [first, second] = spans_->spanOf(members);
    return naming::spanning(labelOf(first), labelOf(second));
}

GroupName GroupNames::nameOf(const Members& members) const {
    if (members.size == 0)
        return {Message::tr("the root"), NameSource::Leaf, NameFit::Whole};
    if (members.size == 1)
        return byMembers(members);
    if (const auto own = keys_ ? own_.find(keys_->of(members)) : own_.end(); own != own_.end())
        return {Message::name(own->second), NameSource::Own, NameFit::Whole};
    if (members.size == index().pair->commonLeaves())
        return {Message::tr("all taxa"), NameSource::Span, NameFit::Whole};

    std::optional<naming::Candidate> taxon = inFiles_->nameOf(members);
    if (!taxon || !taxon->isExact())
        naming::keepBetter(taxon, byTraits_->nameOf(members));
    if (taxon && taxon->name.fit == NameFit::Whole)
        return std::move(taxon->name);
    // A short list of the members says more than any qualified name.
    if (members.size <= 3) {
        constexpr std::size_t longestList = 60;
        GroupName list = byMembers(members);
        if (members.size == 2 || list.text.text().size() <= longestList)
            return list;
    }
    if (taxon && taxon->name.fit != NameFit::Part)
        return std::move(taxon->name);
    return bySpan(members, taxon ? std::optional(std::move(taxon->name)) : std::nullopt);
}

GroupName GroupNames::bySpan(const Members& members, std::optional<GroupName> enclosing) const {
    const auto [first, second] = spans_->spanOf(members);
    const std::optional<Message> from = byTraits_->taxonAround(first, second, members);
    const std::optional<Message> to = byTraits_->taxonAround(second, first, members);
    Message span = naming::spanning(from.value_or(labelOf(first)), to.value_or(labelOf(second)));
    if (!enclosing)
        return {std::move(span)};
    // A taxon has many parts, so a member says which is meant. Two species show their genus anyway.
    Message member = from.value_or(to.value_or(labelOf(first)));
    if (io::contains(member.text(), enclosing->text.text()))
        enclosing->text = std::move(span);
    else
        //: One of several parts of a taxon, as in "Bacilli around Listeria".
        enclosing->text =
            Message::tr("%1 around %2").arg(std::move(enclosing->text)).arg(std::move(member));
    return std::move(*enclosing);
}

Message GroupNames::withSize(const Members& members) const {
    return followedBySize(nameOf(members), members.size);
}

GroupName GroupNames::nameOfRest(const Members& members) const {
    GroupName name = nameOf(members);
    return name.fit == NameFit::Whole ? std::move(name) : GroupName{Message::tr("other taxa")};
}

Message GroupNames::ofRest(const TaxonSet& set) const {
    const Members members = finder_.of(set);
    return followedBySize(nameOfRest(members), members.size);
}

std::vector<Message> GroupNames::distinctNames(std::span<const TaxonSet> sets, bool withSizes,
                                               std::optional<std::size_t> rest) const {
    std::vector<Members> groups;
    std::vector<GroupName> names;
    for (const TaxonSet& set : sets) {
        const Members& group = groups.emplace_back(finder_.of(set));
        names.push_back(rest == names.size() ? nameOfRest(group) : nameOf(group));
    }
    for (const std::size_t at : repeatedAmong(names))
        if (groups[at].size > 1 && names[at].source != NameSource::Members)
            names[at] = {spanOfMembers(groups[at])};
    numberRepeats(names);

    std::vector<Message> texts;
    texts.reserve(names.size());
    for (std::size_t at = 0; at < names.size(); ++at)
        texts.push_back(followedBySize(std::move(names[at]), withSizes ? groups[at].size : 0));
    return texts;
}

std::vector<TaxonId> GroupNames::membersOf(const TaxonSet& set, std::size_t most) const {
    return spans_->firstOf(finder_.of(set), most);
}

Message GroupNames::listOfMembers(const Members& members, std::size_t most) const {
    std::string list;
    for (const TaxonId taxon : spans_->firstOf(members, most))
        list.append(list.empty() ? "" : ", ").append(index().pair->label(taxon));
    if (members.size <= most)
        return Message::verbatim(list);
    //: The members of a group, as in "The first 2 of 84: Cat, Dog".
    return Message::tr("The first %1 of %2: %3")
        .arg(most)
        .arg(naming::countInWords(members.size))
        .arg(Message::verbatim(list));
}

std::shared_ptr<const GroupNames> namesWithoutTraits(const MatchedPair& pair,
                                                     const Progress& progress) {
    const Sides<RootPlace> roots{pair.trees.left.writtenRoot, pair.trees.right.writtenRoot};
    const auto copy = std::make_shared<const MatchedPair>(pair);
    return std::make_shared<const GroupNames>(
        std::make_shared<const IndexedPair>(copy, roots, progress), OwnNames(),
        TaxonTraits(copy, nullptr, {}).categories(progress), progress);
}

} // namespace regraft
