#pragma once

#include "engine/io/table/table.h"
#include "engine/io/text/source.h"

namespace regraft::io {

/// The separator is the one that the file states, or else the one that gives the evenest rows.
Table readSeparated(const Source& source, const Progress& progress);

/// `source` holds the bytes of an .xlsx file.
Table readWorkbook(const Source& source, const std::function<bool(const Table&)>& isWanted,
                   const Progress& progress);

/// By the word on its first line, such as DATASET_COLORSTRIP.
bool looksLikeItol(std::string_view text);
/// The colours of a column "Host" go into a column "Host__colour", as Microreact keeps them.
Table readItol(const Source& source, const Progress& progress);

Message otherKindOfWorkbook();
Message tooManyCells();

} // namespace regraft::io
