#pragma once

#include "engine/study/inputs.h"
#include "engine/traits/guesses/name_suggestions.h"
#include "engine/traits/guesses/table_use.h"

namespace regraft {

/// What a table gives to a study. Of the first three, those that it leaves alone are null.
struct TableOutcome {
    std::shared_ptr<const TraitTable> traits; ///< With those that the study had.
    std::shared_ptr<const Links> links;
    std::shared_ptr<const Renaming> renaming; ///< After the one that the study had.
    std::vector<Message> warnings;
    std::optional<Message> doubt;   ///< Why it should not be applied before the user has looked.
    std::optional<Message> summary; ///< How well it fits, if there is nothing to warn of.
    std::string likelyColouring;    ///< The id of a trait, or empty.

    // The rest is about a table of traits.
    OwnColours colours;
    TraitReadings readings;
    std::vector<std::string> headings;
    std::size_t nameColumn = 0;
    bool hasHeader = false;
    std::vector<NameSuggestion> likelyRows; ///< As in RowFit.

    void applyTo(StudyInputs& inputs) const;
};

KnownNames knownNamesOf(const StudyInputs& inputs);

/// `names` are those of the study's trees. Throws Error.
TableOutcome useTable(const Table& table, TableUse use, const KnownNames& names,
                      const StudyInputs& inputs, const TableChoices& choices = {},
                      const Progress& progress = Progress::unwatched());
/// The same for a file, which is in the code page `encoding` unless that is empty.
TableOutcome useTableFile(const std::filesystem::path& path, TableUse use,
                          const std::string& encoding, const StudyInputs& inputs,
                          const TableChoices& choices = {},
                          const Progress& progress = Progress::unwatched());

} // namespace regraft
