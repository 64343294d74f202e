#pragma once

#include <span>
#include <string_view>

namespace regraft {

/// Whether the text has a word that a reader could take for a name: "Cat", but not "WZFE", "HomSap"
/// or "ott246".
bool hasWord(std::string_view text);

/// The share of these leaf names that are codes: accession numbers, serial names such as
/// "sample_12", and letter codes of one length such as "WZFE".
double shareOfCodes(std::span<const std::string_view> names);

/// Whether a leaf's name starts with a shortened form of `label`, as "Hsap" and "Syna_azara_L8177"
/// do of "Homo sapiens" and "Synallaxis azarae".
bool abbreviates(std::string_view name, std::string_view label);

} // namespace regraft
