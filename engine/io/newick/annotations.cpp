#include "engine/io/newick/annotations.h"

#include "engine/io/text/ascii.h"

#include <array>

namespace regraft::io {
namespace {

/// No standard lets a comment hold these in a quoted value, so they are written as in a URL.
constexpr std::array<std::pair<char, std::string_view>, 4> escapes{
    {{'[', "%5B"}, {']', "%5D"}, {'"', "%22"}, {'%', "%25"}}};

/// The character whose escape starts `text`, or 0.
char escapedAtStart(std::string_view text) {
    for (const auto& [character, escape] : escapes)
        if (text.starts_with(escape))
            return character;
    return 0;
}

/// The first `separator` that is outside braces and double quotes, or the end.
std::size_t fieldEnd(std::string_view text, char separator) {
    std::size_t depth = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (c == '"')
            quoted = !quoted;
        else if (!quoted && c == '{')
            ++depth;
        else if (!quoted && c == '}' && depth > 0)
            --depth;
        else if (!quoted && c == separator && depth == 0)
            return at;
    }
    return text.size();
}

bool fieldNeedsQuotes(std::string_view field) {
    if (field.starts_with('{') && field.ends_with('}'))
        return containsAny(field, "[]=") || fieldEnd(std::string(field) + ',', ',') != field.size();
    return field.empty() || containsAny(field, "[]{}\"',=;:&") ||
           std::ranges::any_of(field, isBlank);
}

void appendField(std::string& out, std::string_view field) {
    if (!fieldNeedsQuotes(field)) {
        out += field;
        return;
    }
    out += '"';
    for (std::size_t at = 0; at < field.size(); ++at) {
        const auto escape = std::ranges::find(escapes, field[at], [](auto& e) { return e.first; });
        if (escape == escapes.end() || (field[at] == '%' && !escapedAtStart(field.substr(at))))
            out += field[at];
        else
            out += escape->second;
    }
    out += '"';
}

} // namespace

void AnnotationList::parse(std::string_view comment) {
    char separator = ',';
    if (startsWithWord(comment, "&&NHX")) {
        separator = ':';
        comment.remove_prefix(5);
    } else if (comment.starts_with('&') || comment.starts_with('%')) {
        comment.remove_prefix(1);
    } else if (!contains(comment, "=")) {
        return;
    } else if (contains(comment, ";")) {
        separator = ';';
    }
    while (!comment.empty()) {
        const std::string_view field = comment.substr(0, fieldEnd(comment, separator));
        comment.remove_prefix(std::min(field.size() + 1, comment.size()));
        const std::size_t equals = fieldEnd(field, '=');
        const std::string_view key = unquoted(field.substr(0, equals));
        if (!key.empty())
            add(key, unquoted(field.substr(std::min(equals + 1, field.size()))));
    }
}

std::string_view AnnotationList::unquoted(std::string_view field) {
    field = trimmed(field);
    if (std::ranges::any_of(field, isLineEnd))
        field = keep(withLinesJoined(field));
    if (field.size() < 2 || !isQuote(field.front()) || field.back() != field.front())
        return field;
    field = field.substr(1, field.size() - 2);
    if (!contains(field, "%"))
        return field;
    std::string plain;
    for (std::size_t at = 0; at < field.size(); ++at) {
        const char escaped = escapedAtStart(field.substr(at));
        plain += escaped ? escaped : field[at];
        at += escaped ? 2 : 0;
    }
    return keep(std::move(plain));
}

std::string_view AnnotationList::take(std::string_view key) {
    const auto found = std::ranges::find(entries_, key, &Annotation::key);
    if (found == entries_.end())
        return {};
    const std::string_view value = found->value;
    std::erase_if(entries_, [&](const Annotation& entry) { return entry.key == key; });
    return value;
}

void AnnotationList::clear() {
    entries_.clear();
    kept_.clear();
}

void appendAnnotations(std::string& out, std::span<const Annotation> annotations) {
    for (const Annotation& annotation : annotations) {
        out += &annotation == annotations.data() ? "[&" : ",";
        appendField(out, annotation.key);
        out += '=';
        appendField(out, annotation.value);
    }
    if (!annotations.empty())
        out += ']';
}

void appendNhx(std::string& out, std::span<const Annotation> annotations) {
    for (const Annotation& annotation : annotations)
        out.append(&annotation == annotations.data() ? "[&&NHX:" : ":")
            .append(annotation.key)
            .append("=")
            .append(annotation.value);
    if (!annotations.empty())
        out += ']';
}

bool fitsNhx(const Annotation& annotation) {
    return std::ranges::none_of(std::array{annotation.key, annotation.value}, [](auto field) {
        return fieldNeedsQuotes(field) || containsAny(field, "(),:;'\"") ||
               std::ranges::any_of(field, isBlank);
    });
}

} // namespace regraft::io
