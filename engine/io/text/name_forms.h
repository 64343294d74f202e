#pragma once

#include <string>
#include <string_view>
#include <vector>

// Ever looser forms of a name, in which likely partners are equal.
namespace regraft::io {

/// The matchingKey without letter case.
std::string caseless(std::string_view name);

/// Without blanks and ASCII punctuation, but for one space where they part two numbers. Programs
/// that make trees turn "A/duck (x)" into "A_duck__x_" or "A-duck-x", and change nothing else.
std::string withoutPunctuation(std::string_view name);

/// Lower-case words without accents, parted by single spaces in place of any punctuation.
std::string plainWords(std::string_view name);

/// The result of plainWords without its spaces, but for those that part two numbers.
std::string squeezed(std::string_view words);

/// The result of plainWords without accession numbers at its start and end, or nothing if less
/// than two words would be left: too little to go by.
std::string withoutAccessions(std::string_view words);

/// Like plainWords, but also parted where letters meet digits or a capital follows a small letter,
/// so that the S of "viridisS" is a word.
std::string fineWords(std::string_view name);

} // namespace regraft::io
