#include "engine/sets/tree_map.h"

#include "engine/sets/distance_matrix.h"

#include <Eigen/Eigenvalues>

#include <numeric>

namespace regraft {
namespace {

/// Drops the row with the most unknown distances until none is left.
std::vector<std::size_t> comparableRows(const DistanceMatrix& matrix) {
    std::vector<std::size_t> rows(matrix.indexes().size());
    std::iota(rows.begin(), rows.end(), 0);
    std::vector<std::size_t> unknown(rows.size());
    for (const std::size_t row : rows)
        for (const std::size_t column : rows)
            unknown[row] += matrix.rf(row, column) ? 0 : 1;
    while (!rows.empty()) {
        const auto worst =
            std::ranges::max_element(rows, {}, [&](std::size_t row) { return unknown[row]; });
        if (unknown[*worst] == 0)
            break;
        for (const std::size_t row : rows)
            unknown[row] -= matrix.rf(row, *worst) ? 0 : 1;
        rows.erase(worst);
    }
    return rows;
}

} // namespace

TreeMap mapOfTrees(const TreeSet& set, const SetOptions& options, std::size_t mostTrees,
                   const Progress& progress) {
    const std::vector<std::size_t> candidates = set.afterBurnIn(options.burnInPercent);
    const DistanceMatrix matrix(set, evenSample(candidates, mostTrees), options, progress);
    const std::vector<std::size_t> rows = comparableRows(matrix);
    if (rows.size() < 3)
        throw Error(Message::tr("a map needs three trees that can be compared"));
    TreeMap map{.candidates = candidates.size(), .isNormalized = !matrix.haveSameTaxa()};

    const auto count = static_cast<Eigen::Index>(rows.size());
    Eigen::MatrixXd products(count, count);
    for (Eigen::Index i = 0; i < count; ++i) {
        for (Eigen::Index j = 0; j < count; ++j) {
            const double distance = map.isNormalized ? *matrix.normalized(rows[i], rows[j])
                                                     : *matrix.rf(rows[i], rows[j]);
            products(i, j) = -distance * distance / 2;
        }
    }
    const Eigen::VectorXd means = products.rowwise().mean();
    const double mean = means.mean();
    for (Eigen::Index i = 0; i < count; ++i)
        for (Eigen::Index j = 0; j < count; ++j)
            products(i, j) += mean - means(i) - means(j);
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(products);

    for (const std::size_t row : rows)
        map.points.push_back({matrix.indexes()[row]});
    const double total = solver.eigenvalues().cwiseAbs().sum();
    for (std::size_t axis = 0; axis < map.explained.size(); ++axis) {
        const Eigen::Index largest = count - 1 - static_cast<Eigen::Index>(axis);
        const double value = solver.eigenvalues()(largest);
        if (value <= 1e-9 * total)
            break;
        map.explained[axis] = value / total;
        // The sign of an eigenvector is arbitrary; the first tree goes left and down.
        const double scale = std::sqrt(value) * (solver.eigenvectors()(0, largest) > 0 ? -1 : 1);
        for (Eigen::Index i = 0; i < count; ++i)
            map.points[i].at[axis] = scale * solver.eigenvectors()(i, largest);
    }
    return map;
}

} // namespace regraft
