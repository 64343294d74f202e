#include "engine/base/text.h"
#include "engine/explain/story.h"

namespace regraft {
namespace {

Message rootMove(const Move& move) {
    if (move.landsOnNode)
        return Message::tr("The root moves to the node that holds %1");
    return move.changesShape ? Message::tr("The root moves to the branch of %1")
                             : Message::tr("The root slides along the branch of %1");
}

Message rehanging(const Move& move) {
    if (move.landsOnNode)
        return Message::tr("%1 is rerooted at the node that holds %2");
    return move.changesShape ? Message::tr("%1 is rerooted on the branch of %2")
                             : Message::tr("The root of %1 slides along the branch of %2");
}

Message transfer(const Move& move, bool landsAtRoot) {
    if (move.landsOnNode)
        return landsAtRoot ? Message::tr("%1 moves to the polytomy at the root")
                           : Message::tr("%1 joins %2 in a polytomy");
    if (!move.changesShape)
        return Message::tr("%1 slides along the branch of %2");
    return landsAtRoot ? Message::tr("%1 moves to the root, beside all other taxa")
                       : Message::tr("%1 moves beside %2");
}

std::string numberCell(double number) {
    return std::isnan(number) ? std::string() : formatNumber(number, 12);
}

void addRow(std::string& table, std::initializer_list<std::string> cells) {
    for (const std::string& cell : cells)
        table.append(cell) += '\t';
    table.back() = '\n';
}

Message plainSentence(const MatchedPair& pair, const Story& story, std::size_t move) {
    const Move& told = story.moves[move];
    if (told.moved.size == pair.commonLeaves())
        return rootMove(told).arg(describe(pair, told.landing));
    if (told.continuedBy > 0 && story.operation == Operation::Stt)
        return Message::tr("%1 sets off toward %2, by way of a polytomy; step %3 takes it on")
            .arg(describe(pair, told.moved))
            .arg(describe(pair, story.moves[told.continuedBy].landing))
            .arg(told.continuedBy + 1);
    const bool landsAtRoot = told.moved.size + told.landing.size == pair.commonLeaves();
    return (story.operation == Operation::Nni ? Message::tr("%1 changes places with %2")
            : told.rehung                     ? rehanging(told)
                                              : transfer(told, landsAtRoot))
        .arg(describe(pair, told.moved))
        .arg(describe(pair, told.landing));
}

} // namespace

Message describe(const MatchedPair& pair, const Story& story, std::size_t move) {
    Message sentence = plainSentence(pair, story, move);
    // A move that breaks no edge only sorts the links of one leaf, or of one polytomy.
    const Move& told = story.moves[move];
    if (pair.linking == Linking::None || told.brokenEdges == 0 ||
        told.moved.size == pair.commonLeaves())
        return sentence;
    return (pair.linking == Linking::Table ? Message::tr("%1: a possible host switch")
                                           : Message::tr("%1: a possible duplication or transfer"))
        .arg(std::move(sentence));
}

std::string movesAsTsv(const MatchedPair& pair, const Story& story,
                       const Message::Translator& translate) {
    const auto cell = [&](const Message& words) { return tsvCell(words.text(translate)); };
    std::string table;
    addRow(table, {"step", "description", "moved", "moved_taxa", "landing", "landing_taxa", "cost",
                   "cost_so_far", "broken_edges", "weakest_support", "strongest_support"});
    for (std::size_t index = 0; index < story.moves.size(); ++index) {
        const Move& move = story.moves[index];
        addRow(table,
               {std::to_string(index + 1), cell(describe(pair, story, index)),
                cell(describe(pair, move.moved)), std::to_string(move.moved.size),
                cell(describe(pair, move.landing)), std::to_string(move.landing.size),
                numberCell(move.cost), numberCell(move.costSoFar), std::to_string(move.brokenEdges),
                numberCell(move.weakestSupport), numberCell(move.strongestSupport)});
    }
    return table;
}

std::string moversAsTsv(const MatchedPair& pair, const Story& story,
                        const Message::Translator& translate) {
    std::string table;
    addRow(table, {"group", "taxa", "distance", "moves", "first_step", "strongest_support"});
    for (const Mover& mover : story.movers)
        addRow(table, {tsvCell(describe(pair, mover.group).text(translate)),
                       std::to_string(mover.group.size), numberCell(mover.distance),
                       std::to_string(mover.moves), std::to_string(mover.firstMove + 1),
                       numberCell(mover.strongestSupport)});
    return table;
}

} // namespace regraft
