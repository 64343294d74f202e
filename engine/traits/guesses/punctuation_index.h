#pragma once

#include "engine/base/message.h"
#include "engine/io/text/name_forms.h"
#include "engine/io/text/source.h"
#include "engine/tree/name_index.h"

namespace regraft {

/// Finds the one name among some that differs from a text only in punctuation.
class PunctuationIndex {
public:
    explicit PunctuationIndex(const NameIndex& names) : forms_(names.size()) {
        for (NameIndex::Number name = 0; name < names.size(); ++name) {
            const NameIndex::Number form = forms_.add(io::withoutPunctuation(names[name]));
            if (form == nameOf_.size())
                nameOf_.push_back(forms_[form].empty() ? NameIndex::none : name);
            else
                nameOf_[form] = NameIndex::none;
        }
    }

    /// NameIndex::none if there is no such name, or several.
    NameIndex::Number find(std::string_view text) const {
        const NameIndex::Number form = forms_.find(io::withoutPunctuation(text));
        return form == NameIndex::none ? form : nameOf_[form];
    }

private:
    NameIndex forms_;
    std::vector<NameIndex::Number> nameOf_;
};

inline Message warningOnPunctuation(std::size_t count, std::string_view written,
                                    std::string_view leaf) {
    return Message::tr("names that differ from a leaf's only in punctuation were matched: %1, such "
                       "as \"%2\" with \"%3\"")
        .arg(count)
        .arg(io::snippet(written))
        .arg(io::snippet(leaf));
}

} // namespace regraft
