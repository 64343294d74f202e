#include "engine/transform/nni/yard.h"

#include <algorithm>
#include <array>

namespace regraft::nni {
namespace {

/// Three ladders that meet at the hub, each a stack of cars on a fixed end. One interchange across
/// a car's own edge takes it from the top of one track to the top of another.
class Yard {
public:
    Yard(Train train, const Ladder& ladder, const SwapSink& sink)
        : tracks_{std::move(train.cars), {}, {}}, buffers_{ladder.ends.back(), ladder.ends[0],
                                                           ladder.ends[1]},
          loads_(std::move(train.loads)), sink_(sink) {}

    const std::vector<Car>& sorted() const { return tracks_[home]; }

    /// The cars for the places [first, last) are on top of `track`, and hold the nodes and ends for
    /// these places. Puts them in order on the home track, where the lower places are done.
    void sort(NodeId first, NodeId last, int track) {
        for (; first < last; ++first) {
            if (!isReady(track == home ? tracks_[home][first] : tracks_[track].back(), first))
                break;
            if (track != home)
                shunt(track, home);
        }
        if (first == last)
            return;
        const NodeId middle = first + (last - first) / 2;
        track = exchangeStrays(Cargo::Node, track, last - first, middle);
        track = exchangeStrays(Cargo::Ends, track, last - first, middle);
        const auto [low, high] = others(track);
        for (NodeId count = first; count < last; ++count)
            shunt(track, tracks_[track].back().place < middle ? low : high);
        sort(first, middle, low);
        sort(middle, last, high);
    }

private:
    static constexpr int home = 0;
    enum class Cargo { Node, Ends };

    /// A car's cargo is a stray if it belongs on the other side of the middle than the car's edge.
    struct StrayFinder {
        Cargo cargo;
        NodeId middle;
        NodeId load; ///< No load before this one is a stray.

        bool find(const Car& car, const std::vector<Load>& loads) {
            const bool low = car.place < middle;
            if (cargo == Cargo::Node)
                return (car.nodePlace < middle) != low;
            while (load < car.lastLoad && (loads[load].place < middle) == low)
                ++load;
            return load < car.lastLoad;
        }
    };

    static std::pair<int, int> others(int track) {
        return {track == 0 ? 1 : 0, track == 2 ? 1 : 2};
    }

    /// The edge that leads onward once `skipped` cars from the top are passed.
    NodeId edgeInto(int track, std::size_t skipped = 0) const {
        const std::vector<Car>& cars = tracks_[track];
        return cars.size() > skipped ? cars[cars.size() - 1 - skipped].edge : buffers_[track];
    }

    void shunt(int from, int to) {
        sink_({edgeInto(from), edgeInto(from, 1), edgeInto(to)});
        tracks_[to].push_back(tracks_[from].back());
        tracks_[from].pop_back();
    }

    bool isReady(const Car& car, NodeId place) const {
        return car.place == place && car.nodePlace == place &&
               std::all_of(loads_.begin() + car.firstLoad, loads_.begin() + car.lastLoad,
                           [&](const Load& load) { return load.place == place; });
    }

    /// Exchanges strays between the top two cars of a track, until one of them has none.
    void trade(int track, StrayFinder& upperStrays, StrayFinder& lowerStrays) {
        Car& upper = tracks_[track].end()[-1];
        Car& lower = tracks_[track].end()[-2];
        if (upperStrays.cargo == Cargo::Node) {
            sink_({lower.edge, upper.edge, edgeInto(track, 2)});
            std::swap(upper.nodePlace, lower.nodePlace);
            std::swap(upper.firstLoad, lower.firstLoad);
            std::swap(upper.lastLoad, lower.lastLoad);
            return;
        }
        while (upperStrays.find(upper, loads_) && lowerStrays.find(lower, loads_)) {
            sink_({lower.edge, loads_[upperStrays.load].end, loads_[lowerStrays.load].end});
            std::swap(loads_[upperStrays.load], loads_[lowerStrays.load]);
        }
    }

    /// Rids the top `count` cars of strays, and returns the track that they end up on. Both halves
    /// have equally many, so cars with strays wait on a siding for one of the other half.
    int exchangeStrays(Cargo cargo, int track, NodeId count, NodeId middle) {
        if (std::none_of(tracks_[track].end() - count, tracks_[track].end(), [&](const Car& car) {
                return StrayFinder{cargo, middle, car.firstLoad}.find(car, loads_);
            }))
            return track;
        const auto [siding, exit] = others(track);
        for (; count > 0; --count) {
            StrayFinder strays{cargo, middle, tracks_[track].back().firstLoad};
            while (dispatch(track, siding, exit, strays)) {
            }
        }
        return exit;
    }

    /// Deals with the top car of `track`. True if it had to go back there with strays left.
    bool dispatch(int track, int siding, int exit, StrayFinder& strays) {
        const auto isLow = [&](int on) { return tracks_[on].back().place < strays.middle; };
        if (!strays.find(tracks_[track].back(), loads_)) {
            shunt(track, exit);
            return false;
        }
        const bool meetsPartner = !waiting_.empty() && isLow(track) != isLow(siding);
        shunt(track, siding);
        if (!meetsPartner) {
            waiting_.push_back(strays);
            return false;
        }
        trade(siding, strays, waiting_.back());
        const bool straysLeft = strays.find(tracks_[siding].back(), loads_);
        shunt(siding, straysLeft ? track : exit);
        if (!waiting_.back().find(tracks_[siding].back(), loads_)) {
            waiting_.pop_back();
            shunt(siding, exit);
        }
        return straysLeft;
    }

    std::array<std::vector<Car>, 3> tracks_;
    std::array<NodeId, 3> buffers_; ///< The end at the bottom of each track.
    std::vector<Load> loads_;
    std::vector<StrayFinder> waiting_; ///< For the cars on the siding, which are all of one half.
    const SwapSink& sink_;
};

} // namespace

std::vector<NodeId> sortLadder(Train train, const Ladder& ladder, const Ladder& target,
                               const SwapSink& sink) {
    Yard yard(std::move(train), ladder, sink);
    yard.sort(0, ladder.lastNode(), 0);
    std::vector<NodeId> leftEdge(ladder.ends.size() + ladder.edges.size());
    for (NodeId end = 0; end < ladder.ends.size(); ++end)
        leftEdge[end] = end;
    for (const Car& car : yard.sorted())
        leftEdge[target.edges[target.lastNode() - 1 - car.place]] = car.edge;
    return leftEdge;
}

} // namespace regraft::nni
