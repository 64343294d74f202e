#include "app/cli/groups.h"

#include "app/cli/output.h"

namespace regraft::cli {

void writeGroups(JsonWriter& json, const TraitGroups& groups) {
    for (const TraitGroup& group : groups.rows)
        json.object([&] {
            json.field("group", (*groups.trait.values)[group.value]);
            json.field("taxa", group.taxa);
            for (const Side side : bothSides) {
                json.field(sideName(side), group.standing[side].statusName());
                json.field(sideName(side) + std::string("_parts"), group.standing[side].parts);
                json.field(sideName(side) + std::string("_largest_part"),
                           group.standing[side].largestPart);
            }
        });
}

void printGroups(const TraitGroups& groups) {
    print("\nGroups by " + groups.trait.title.text() + ": " + std::to_string(groups.rows.size()) +
          ", of which monophyletic in one tree only: " +
          std::to_string(std::ranges::count_if(groups.rows, &TraitGroup::differs)) +
          "\nA percentage is the share of a group that its largest part holds.\n");
    for (const TraitGroup& group : groups.rows)
        print("  " + std::string((*groups.trait.values)[group.value]) + " (" +
              std::to_string(group.taxa) + "): left " +
              group.standing.left.inWords(group.taxa).text() + "; right " +
              group.standing.right.inWords(group.taxa).text() + '\n');
}

} // namespace regraft::cli
