#include "engine/layout/scene.h"

#include <algorithm>

namespace regraft {
namespace {

constexpr std::size_t fanOut = 4;
constexpr float beyond = 1e30F;
constexpr Scene::Box emptyBox{beyond, -beyond, beyond, -beyond, beyond, -beyond, 0};

Scene::Box joined(const Scene::Box& a, const Scene::Box& b) {
    return {std::min(a.top, b.top),
            std::max(a.bottom, b.bottom),
            std::min(a.fromX, b.fromX),
            std::max(a.toX, b.toX),
            std::min(a.differencesFromX, b.differencesFromX),
            std::max(a.differencesToX, b.differencesToX),
            a.differences + b.differences};
}

std::vector<std::vector<Scene::Box>> boxesOf(const std::vector<Coordinates>& coordinates,
                                             const std::vector<NodeKind>& kinds) {
    const auto parents = [](std::size_t count) {
        return std::vector<Scene::Box>((count + fanOut - 1) / fanOut, emptyBox);
    };
    std::vector<std::vector<Scene::Box>> levels{parents(coordinates.size())};
    for (std::size_t item = 0; item < coordinates.size(); ++item) {
        const Coordinates& at = coordinates[item];
        const bool differs = isDifference(kinds[item].edge);
        const bool hides = kinds[item].hidesDifferences;
        Scene::Box& box = levels[0][item / fanOut];
        box = joined(box, {at.top, at.bottom, at.stemX, at.tipX,
                           differs ? at.stemX
                           : hides ? at.x
                                   : beyond,
                           hides     ? at.tipX
                           : differs ? at.x
                                     : -beyond,
                           differs || hides ? 1U : 0U});
    }
    while (levels.back().size() > 1) {
        std::vector<Scene::Box> level = parents(levels.back().size());
        for (std::size_t i = 0; i < levels.back().size(); ++i)
            level[i / fanOut] = joined(level[i / fanOut], levels.back()[i]);
        levels.push_back(std::move(level));
    }
    return levels;
}

double mix(double start, double end, double time) {
    return start + (end - start) * time;
}

} // namespace

void Scene::index() {
    endBoxes = boxesOf(endCoordinates.empty() ? drawing->coordinates : endCoordinates, kinds);
    if (!startKinds.empty())
        startBoxes =
            boxesOf(startCoordinates.empty() ? drawing->coordinates : startCoordinates, startKinds);
    constexpr std::size_t bands = 4096;
    differenceCounts.assign(bands, 0);
    for (NodeId item = 0; item < drawing->outline.size(); ++item)
        if (isDifference(kinds[item].edge) || kinds[item].hidesDifferences)
            ++differenceCounts[static_cast<std::size_t>(place(item, 1).y * (bands - 1))];
    for (const ItemGroup group : movers) {
        std::array<Band, 2> spans{Band{1, 0}, Band{1, 0}};
        for (NodeId item = group.top; item < drawing->outline.end(group.top); ++item) {
            for (const int time : {0, 1}) {
                const double y = place(item, time).y;
                spans[time] = {std::min(spans[time].top, y), std::max(spans[time].bottom, y)};
            }
        }
        moverSpans.push_back(spans);
    }
}

std::vector<NodeId> Scene::differencesByHeight(std::size_t bins) const {
    std::vector<NodeId> counts(bins);
    for (std::size_t band = 0; band < differenceCounts.size(); ++band)
        counts[band * bins / differenceCounts.size()] += differenceCounts[band];
    return counts;
}

Band Scene::moverSpan(std::size_t mover, double time) const {
    const auto [start, end] = moverSpans[mover];
    return {mix(start.top, end.top, time), mix(start.bottom, end.bottom, time)};
}

Placement Scene::place(NodeId item, double time) const {
    const Coordinates& end =
        endCoordinates.empty() ? drawing->coordinates[item] : endCoordinates[item];
    const Coordinates& start = startCoordinates.empty() ? end : startCoordinates[item];
    const double rows = drawing->rows;
    return {mix(start.stemX, end.stemX, time),    mix(start.x, end.x, time),
            mix(start.tipX, end.tipX, time),      mix(start.y, end.y, time) / rows,
            mix(start.top, end.top, time) / rows, mix(start.bottom, end.bottom, time) / rows};
}

std::optional<std::size_t> Scene::moverOf(NodeId item) const {
    for (std::size_t mover = 0; mover < movers.size() && item < drawing->outline.size(); ++mover) {
        const auto [top, inverted] = movers[mover];
        if ((top <= item && item < drawing->outline.end(top)) != inverted)
            return mover;
    }
    return std::nullopt;
}

double Scene::extent(double time) const {
    if (!startDrawing || startDrawing->extent == 0 || drawing->extent == 0)
        return drawing->extent;
    return 1 / mix(1 / startDrawing->extent, 1 / drawing->extent, time);
}

std::pair<const Drawing*, NodeId> Scene::origin(NodeId item) const {
    if (item < drawing->outline.size())
        return {drawing.get(), item};
    return {startDrawing.get(), vanishing[item - drawing->outline.size()]};
}

Band Scene::action() const {
    Band band{1, 0};
    const auto include = [&](NodeId item) {
        for (const double time : {0.0, 1.0}) {
            band.top = std::min(band.top, place(item, time).y);
            band.bottom = std::max(band.bottom, place(item, time).y);
        }
    };
    for (const ItemGroup group : movers)
        include(group.top);
    for (const MovingEdge& edge : movingEdges)
        if (edge.mover)
            std::ranges::for_each(edge.route, include);
    return band.top <= band.bottom ? band : Band{};
}

void Scene::visit(double time, Band band, double thinnest, const std::function<void(NodeId)>& item,
                  const std::function<void(const MergedNodes&)>& merged) const {
    const double rows = drawing->rows;
    std::vector<std::pair<std::size_t, std::size_t>> waiting{{endBoxes.size() - 1, 0}};
    while (!waiting.empty()) {
        const auto [level, at] = waiting.back();
        waiting.pop_back();
        // Lines move evenly, so the mixed boxes bound them at every time.
        const Box& end = endBoxes[level][at];
        const Box& start = startBoxes.empty() ? end : startBoxes[level][at];
        const double top = mix(start.top, end.top, time) / rows;
        const double bottom = mix(start.bottom, end.bottom, time) / rows;
        if (bottom < band.top || top > band.bottom)
            continue;
        if (bottom - top + 1 / rows < thinnest) {
            const Box& inked = time < 0.5 ? start : end;
            const std::size_t shift = 2 * (level + 1);
            merged({{top, bottom},
                    mix(start.fromX, end.fromX, time),
                    mix(start.toX, end.toX, time),
                    inked.differencesFromX,
                    inked.differencesToX,
                    static_cast<NodeId>(at << shift),
                    static_cast<NodeId>(std::size_t{1} << shift),
                    inked.differences});
        } else if (level == 0) {
            for (std::size_t i = at * fanOut; i < std::min((at + 1) * fanOut, kinds.size()); ++i)
                item(static_cast<NodeId>(i));
        } else {
            for (std::size_t i = std::min((at + 1) * fanOut, endBoxes[level - 1].size());
                 i-- > at * fanOut;)
                waiting.emplace_back(level - 1, i);
        }
    }
}

Scene stillScene(std::shared_ptr<const Drawing> drawing, std::vector<NodeKind> kinds,
                 std::vector<NodeKind> startKinds, std::vector<ItemGroup> movers) {
    Scene scene{std::move(drawing), std::move(kinds), std::move(startKinds)};
    scene.movers = std::move(movers);
    scene.index();
    return scene;
}

} // namespace regraft
