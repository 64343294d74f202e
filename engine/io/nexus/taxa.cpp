#include "engine/io/nexus/taxa.h"

#include "engine/io/text/numbers.h"

namespace regraft::io {
namespace {

/// Counts the states in a matrix row, where {AG} and (01) are one each.
class StateCounter {
public:
    std::size_t count = 0;

    void read(std::string_view word) {
        for (const char c : word) {
            if (!inSet_)
                ++count;
            inSet_ = inSet_ ? c != ')' && c != '}' : c == '(' || c == '{';
        }
    }
    bool inSet() const { return inSet_; }

private:
    bool inSet_ = false;
};

/// One word, or all up to one of `stops`.
TaxonName readName(NexusWords& words, std::string_view stops = {}) {
    const bool quoted = words.atQuoted();
    return {stops.empty() ? words.name() : words.phrase(stops), quoted};
}

void dropUnlessComplete(TaxonList& taxa, const MatrixShape& shape) {
    if (shape.taxa != 0 && taxa.names.size() != shape.taxa)
        taxa.names.clear();
}

} // namespace

void TaxonList::add(TaxonName name) {
    if (isDigits(name.text))
        numericNames.insert(name.text);
    names.push_back(std::move(name));
}

void MatrixShape::readCommand(NexusWords& words) {
    while (!words.atCommandEnd()) {
        const std::string key = lowered(words.next());
        const std::string value =
            words.accept('=') && !words.atCommandEnd() ? lowered(words.next()) : "";
        if (key == "ntax")
            taxa = parseCount(value).value_or(0);
        else if (key == "nchar")
            characters = parseCount(value).value_or(0);
        else if ((key == "interleave" && value != "no") || key == "tokens" || value == "continuous")
            rowsAreLines = true;
        else if (key == "nolabels" || key == "transpose")
            hasRowNames = false;
    }
}

void readTaxLabels(NexusWords& words, const MatrixShape& shape, TaxonList& taxa) {
    const std::size_t start = words.offset();
    // The second try is for names with spaces and no quotes, one to a line.
    for (const bool byLine : {false, true}) {
        words.moveTo(start);
        taxa = {taxa.title};
        while (!words.atCommandEnd())
            if (!words.accept(','))
                taxa.add(readName(words, byLine ? ",\n" : ""));
        dropUnlessComplete(taxa, shape);
        if (!taxa.names.empty())
            return;
    }
}

void readMatrixRowNames(NexusWords& words, const MatrixShape& shape, TaxonList& taxa) {
    while (shape.hasRowNames && !words.atCommandEnd() && taxa.names.size() < shape.taxa) {
        taxa.add(readName(words));
        StateCounter states;
        while (!words.atCommandEnd() &&
               (shape.rowsAreLines ? !words.onNewLine()
                                   : states.count < shape.characters || states.inSet()))
            states.read(words.next());
        if (!shape.rowsAreLines && states.count != shape.characters) {
            taxa.names.clear();
            return;
        }
    }
    dropUnlessComplete(taxa, shape);
}

void LeafNames::readTranslate(NexusWords& words, const Source& source) {
    while (!words.atCommandEnd()) {
        if (words.accept(','))
            continue;
        const std::size_t start = words.offset();
        std::string key = words.next();
        TaxonName name = readName(words, ",\n");
        if (words.atEnd())
            source.fail(start,
                        Message::tr("the file seems to be cut short in its TRANSLATE table"));
        const TaxonName* earlier = translation(key);
        if (name.text.empty() || (earlier && earlier->text != name.text))
            source.fail(start, Message::tr("the TRANSLATE table must give \"%1\" exactly one name")
                                   .arg(snippet(key)));
        if (isDigits(name.text))
            numericNames_.insert(name.text);
        if (parseCount(key) == inOrder_.size() + 1)
            inOrder_.push_back(std::move(name));
        else
            others_.emplace(std::move(key), std::move(name));
    }
}

const TaxonName* LeafNames::translation(std::string_view key) const {
    if (const std::size_t number = parseCount(key).value_or(0); number - 1 < inOrder_.size())
        return &inOrder_[number - 1];
    if (others_.empty())
        return nullptr;
    const auto found = others_.find(std::string(key));
    return found == others_.end() ? nullptr : &found->second;
}

std::optional<LeafName> LeafNames::operator()(LeafName label) const {
    const std::string_view text = label.text;
    if (const TaxonName* name = translation(text))
        return LeafName{name->text, name->quoted};
    if (hasTable() && !label.quoted)
        if (const std::size_t end = std::min(markStart(text), hybridTagStart(text));
            end != notFound)
            if (const TaxonName* name = translation(trimmed(text.substr(0, end))))
                return LeafName{name->text, false, text.substr(end)};
    if (!isDigits(text))
        return label;
    const std::string digits(text);
    if (numericNames_.contains(digits) || (taxa && taxa->numericNames.contains(digits)))
        return label;
    if (const std::size_t number = parseCount(text).value_or(0);
        taxa && number - 1 < taxa->names.size())
        return LeafName{taxa->names[number - 1].text, taxa->names[number - 1].quoted};
    if (!taxa && !hasTable())
        return label;
    return {};
}

} // namespace regraft::io
