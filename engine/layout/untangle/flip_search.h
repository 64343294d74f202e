#pragma once

#include "engine/layout/untangle/signed_graph.h"

namespace regraft::untangling {

/// Local search for the signs of a graph. No call lowers their value.
class FlipSearch {
public:
    FlipSearch(const SignedGraph& graph, Signs signs, Budget& budget);

    const Signs& signs() const { return signs_; }

    /// Flips single vertices for as long as that gains.
    void descend();
    /// Forces each vertex in turn to flip and lets the others react; undoes that if it loses.
    void forceEachFlip();
    /// Tries all signs, so it is for a few vertices only.
    void enumerate();
    /// Takes over each connected difference from `other` that gains. False if none does.
    bool adoptGains(const Signs& other);

private:
    struct Neighbour {
        NodeId vertex;
        std::int64_t weight;
    };

    std::span<const Neighbour> neighbours(NodeId vertex) const {
        return {neighbours_.data() + first_[vertex], neighbours_.data() + first_[vertex + 1]};
    }
    NodeId size() const { return static_cast<NodeId>(signs_.size()); }
    std::int64_t gain(NodeId vertex) const { return -signs_[vertex] * pull_[vertex]; }
    void flip(NodeId vertex);
    void flipPending(NodeId held);
    void beginTrial();
    void undoTrial();

    std::vector<NodeId> first_;
    std::vector<Neighbour> neighbours_;
    Signs signs_;
    std::vector<std::int64_t> pull_; ///< The neighbours' signs, summed by weight.
    std::vector<NodeId> pending_;    ///< Vertices that may gain.
    std::vector<NodeId> trial_;      ///< The flips since beginTrial.
    std::int64_t trialGain_ = 0;
    Budget& budget_;
};

} // namespace regraft::untangling
