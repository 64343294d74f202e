#pragma once

#include "engine/base/error.h"
#include "engine/io/tree_file.h"

namespace regraft::fuzzing {

/// Aborts, which libFuzzer reports with the input.
void require(bool condition, const char* expectation);
void requireUtf8(std::string_view text);
void requireSound(const Error& error);
/// Through the form in which projects keep it.
void requireExactRoundTrip(const Tree& tree);

/// The bytes must be refused with a sound Error, or give trees that survive writing and reading.
/// Packed with gzip they must mean the same. Only files of `format` are read to the end.
void checkTreeFile(const std::uint8_t* data, std::size_t size, Format format);

} // namespace regraft::fuzzing
