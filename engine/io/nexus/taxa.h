#pragma once

#include "engine/io/newick/parser.h"
#include "engine/io/nexus/words.h"

#include <memory>
#include <optional>
#include <unordered_map>
#include <unordered_set>

namespace regraft::io {

struct TaxonName {
    std::string text;
    bool quoted = false;
};

/// The taxa of a TAXA or DATA block, which trees may refer to by their number.
struct TaxonList {
    std::string title;
    std::vector<TaxonName> names;
    std::unordered_set<std::string> numericNames;

    void add(TaxonName name);
};

/// What the DIMENSIONS and FORMAT commands of a block have said.
struct MatrixShape {
    std::size_t taxa = 0;
    std::size_t characters = 0;
    bool rowsAreLines = false;
    bool hasRowNames = true;

    void readCommand(NexusWords& words);
};

// Both leave `taxa` without names if they cannot be sure of each one's number.
void readTaxLabels(NexusWords& words, const MatrixShape& shape, TaxonList& taxa);
void readMatrixRowNames(NexusWords& words, const MatrixShape& shape, TaxonList& taxa);

/// What the leaf labels of one TREES block stand for.
class LeafNames {
public:
    std::shared_ptr<const TaxonList> taxa;

    void readTranslate(NexusWords& words, const Source& source);
    /// By TRANSLATE, else as a taxon's name, else as its number. Nothing for an unknown number.
    std::optional<LeafName> operator()(LeafName label) const;

private:
    bool hasTable() const { return !inOrder_.empty() || !others_.empty(); }
    const TaxonName* translation(std::string_view key) const;

    std::vector<TaxonName> inOrder_; ///< For the keys 1, 2, 3, … of nearly every file.
    std::unordered_map<std::string, TaxonName> others_;
    std::unordered_set<std::string> numericNames_;
};

} // namespace regraft::io
