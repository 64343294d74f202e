#include "engine/explain/story.h"

#include "engine/explain/story/clade_labels.h"
#include "engine/explain/story/group_namer.h"
#include "engine/explain/story_with_names.h"
#include "engine/tree/collapse.h"

#include <algorithm>

#include <utility>

namespace regraft {
namespace {

using namespace story;

class Narrator {
public:
    Narrator(const MatchedPair& pair, const Plan& plan, std::size_t supportColumn,
             std::shared_ptr<GroupNamer> namer, const Progress& progress)
        : pair_(pair), plan_(plan), labels_(pair, progress), namer_(std::move(namer)),
          tracker_(pair.trees.left, plan.lengths.left),
          column_(std::min(supportColumn + 1, supportCount(pair.trees.left.tree)) - 1) {}

    /// Applies the steps from `first` to `move.endStep`, and fills in what they did.
    void tell(std::size_t first, Move& move) {
        changes_.clear();
        for (std::size_t step = first; step < move.endStep; ++step) {
            const std::size_t known = changes_.size();
            if (plan_.operation == Operation::Nni)
                follow(plan_.interchanges[step], step == move.step, move);
            else
                follow(plan_.transfers[step], step == move.step, move);
            // To resolve or collapse a polytomy contradicts nothing.
            if (plan_.operation == Operation::Spr && step != move.step)
                changes_.resize(known);
        }
        countBrokenEdges(move);
    }

    /// The taxa of the last move's `moved`.
    TaxonSum moved() const { return moved_; }

private:
    template <typename Step>
    void follow(const Step& step, bool isReal, Move& move) {
        tracker_.apply(step, changes_);
        if (isReal)
            nameGroups(step, move);
    }

    /// Lower for the part that a reader would rather hear about.
    TaxonId bulk(Part part) const {
        return pair_.rooted && tracker_.holdsAnchor(part) ? noTaxon : tracker_.sum(part).size;
    }

    /// In an unrooted pair, the root that the left tree is drawn from.
    bool holdsRoot(Part part) const {
        const TaxonSum taxa = tracker_.sum(part);
        return pair_.rooted ? tracker_.holdsAnchor(part)
                            : taxa.outgroup == tracker_.total().outgroup ||
                                  (taxa.outgroup > 0 && taxa.outgroup < taxa.size);
    }

    TaxonGroup groupOf(Part part) {
        const TaxonSum taxa = tracker_.sum(part);
        namer_->remember(tracker_, part);
        return {taxa.size, tracker_.examples(part), labels_.cladeName(taxa), namer_, taxa.hash};
    }

    void setGroups(Move& move, Part moved, Part landing) {
        moved_ = tracker_.sum(moved);
        move.moved = groupOf(moved);
        move.landing = groupOf(landing);
    }

    void nameGroups(const Transfer& step, Move& move) {
        move.landsOnNode = step.toward == noNode;
        const NodeId fork = move.landsOnNode ? step.path.back() : step.newNode;
        const Part carried{step.subtree, fork};
        const Part rest{fork, step.subtree};
        move.rehung = bulk(rest) < bulk(carried);
        const NodeId away = pair_.rooted && !move.rehung
                                ? tracker_.towardAnchor(fork)
                                : tracker_.largestBranch(fork, step.subtree);
        setGroups(move, move.rehung ? rest : carried, {fork, step.subtree, away});
    }

    /// Exchanging all the other branches of the two nodes gives the same tree.
    void nameGroups(const Interchange& step, Move& move) {
        const auto byBulk = [&](Part a, Part b) {
            return bulk(b) < bulk(a) ? std::pair{b, a} : std::pair{a, b};
        };
        const auto swapped = byBulk({step.a, step.v}, {step.b, step.u});
        const auto others = byBulk({step.u, step.v, step.b}, {step.v, step.u, step.a});
        const bool swapsRoot = holdsRoot(swapped.first) || holdsRoot(swapped.second);
        move.rehung = swapsRoot != (holdsRoot(others.first) || holdsRoot(others.second))
                          ? swapsRoot
                          : 2 * bulk(swapped.second) > tracker_.total().size;
        const auto [smaller, larger] = move.rehung ? others : swapped;
        setGroups(move, smaller, larger);
    }

    void countBrokenEdges(Move& move) {
        std::ranges::sort(changes_, {},
                          [](const SplitChange& change) { return change.first.hash; });
        for (auto change = changes_.begin(); change != changes_.end();) {
            const TaxonSum split = change->first;
            int balance = 0;
            for (; change != changes_.end() && change->first == split; ++change)
                balance += change->second;
            move.changesShape = move.changesShape || balance != 0;
            const NodeId edge = balance < 0 ? labels_.leftEdge(split) : noNode;
            if (edge == noNode)
                continue;
            ++move.brokenEdges;
            move.someBrokenEdge = edge;
            if (const auto supports = pair_.trees.left.tree.supports(edge);
                column_ < supports.size()) {
                move.weakestSupport = std::fmin(move.weakestSupport, supports[column_]);
                move.strongestSupport = std::fmax(move.strongestSupport, supports[column_]);
            }
        }
    }

    const MatchedPair& pair_;
    const Plan& plan_;
    CladeLabels labels_;
    std::shared_ptr<GroupNamer> namer_;
    SplitTracker tracker_;
    std::size_t column_;
    std::vector<SplitChange> changes_;
    TaxonSum moved_;
};

/// The moves with only their steps and costs.
std::vector<Move> foldedSteps(const Plan& plan) {
    std::vector<Move> moves;
    moves.reserve(plan.size());
    double costSoFar = 0;
    for (std::size_t step = 0; step < plan.size(); ++step) {
        const double cost = plan.stepCost(step);
        costSoFar += cost;
        if (cost > 0 || (moves.empty() && step + 1 == plan.size()))
            moves.push_back({step, step + 1, cost, costSoFar});
    }
    moves.back().endStep = plan.size();
    return moves;
}

} // namespace

Story tellStory(const MatchedPair& pair, const Plan& plan, std::size_t supportColumn,
                const Progress& progress) {
    return tellStoryWithNames(namesWithoutTraits(pair, progress), plan, supportColumn, progress);
}

Story tellStoryWithNames(std::shared_ptr<const GroupNames> names, const Plan& plan,
                         std::size_t supportColumn, const Progress& progress) {
    const std::shared_ptr<const MatchedPair> pair = names->index().pair;
    return tellStoryOfGroups(std::move(names), *pair, {}, plan, supportColumn, progress);
}

Story tellStoryOfGroups(std::shared_ptr<const GroupNames> names, const MatchedPair& reduced,
                        std::span<const TaxonSet> groups, const Plan& plan,
                        std::size_t supportColumn, const Progress& progress) {
    Story story{plan.operation};
    if (plan.size() == 0 || (plan.operation == Operation::Spr && plan.cost == 0))
        return story;
    story.moves = foldedSteps(plan);
    // The moves share one allowance, which keeps the time for a long plan linear.
    constexpr std::size_t piecesInAll = 1U << 22U;
    const std::size_t mostPieces =
        std::max({piecesInAll / story.moves.size(), std::size_t{16}, groups.size()});
    Narrator narrator(reduced, plan, supportColumn,
                      std::make_shared<GroupNamer>(std::move(names), groups, mostPieces), progress);
    KeyIndex movers(story.moves.size());
    std::vector<std::size_t> lastMoves;
    story.movers.reserve(story.moves.size());
    for (std::size_t index = 0; index < story.moves.size(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(story.moves.size()));
        Move& move = story.moves[index];
        narrator.tell(index == 0 ? 0 : story.moves[index - 1].endStep, move);
        if (move.rehung && plan.operation != Operation::Nni)
            continue;
        const std::size_t number = movers.add(narrator.moved().hash);
        if (number == story.movers.size()) {
            story.movers.push_back({.group = move.moved, .firstMove = index});
            lastMoves.push_back(index);
        } else if (Move& earlier = story.moves[std::exchange(lastMoves[number], index)];
                   earlier.landsOnNode) {
            earlier.continuedBy = index;
        }
        Mover& mover = story.movers[number];
        mover.distance += move.cost;
        ++mover.moves;
        mover.strongestSupport = std::fmax(mover.strongestSupport, move.strongestSupport);
    }
    std::ranges::stable_sort(story.movers, std::greater(), &Mover::distance);
    progress.report(1);
    return story;
}

} // namespace regraft
