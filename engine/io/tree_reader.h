#pragma once

#include "engine/io/guesses/guesses.h"
#include "engine/io/text/source.h"

namespace regraft::io {

/// The trees of one format in a Source, which outlives it. Finding them is quick, and adds to the
/// source's warnings; parsing one waits until it is wanted.
class TreeReader {
public:
    virtual ~TreeReader() = default;

    virtual Format format() const = 0;
    virtual std::size_t treeCount() const = 0;
    virtual std::string treeName(std::size_t index) const = 0;
    virtual WrittenTree read(std::size_t index, const Progress& progress) const = 0;
};

// Each throws Error if there is no tree.
std::unique_ptr<TreeReader> openNewick(Source& source, const Progress& progress);
std::unique_ptr<TreeReader> openNexus(Source& source, std::size_t start, const Progress& progress);
std::unique_ptr<TreeReader> openXml(Source& source, const Progress& progress);
std::unique_ptr<TreeReader> openJson(Source& source, const Progress& progress);
std::unique_ptr<TreeReader> openTnt(Source& source, const Progress& progress);

/// Where the NEXUS part of `text` starts, after any title; notFound if there is none.
std::size_t nexusStart(std::string_view text);
bool looksLikeXml(std::string_view text);
bool looksLikeJson(std::string_view text);
bool looksLikeTnt(std::string_view text);

Message tooManyTrees();
Message tooManyNodes();
Message tooLargeForMemory();
Message nameTooLong();
Message notALength(std::string_view text);
Message unknownTaxonNumber(std::string_view number);
Message decimalCommas();
Message lastTreeCutShort();
Message unclosedComment();
Message unclosedQuote();

} // namespace regraft::io
