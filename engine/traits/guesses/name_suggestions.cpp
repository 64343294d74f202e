#include "engine/traits/guesses/name_suggestions.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/name_forms.h"
#include "engine/traits/guesses/suggestions/typos.h"

#include <bit>
#include <limits>
#include <map>

namespace regraft {
namespace {

using namespace io;
using namespace suggestions;
using Index = std::uint32_t;
using Forms = Sides<std::vector<std::string>>;

constexpr Index nobody = std::numeric_limits<Index>::max();
constexpr Index several = nobody - 1;

void offer(Index& choice, Index candidate) {
    choice = choice == nobody || choice == candidate ? candidate : several;
}

/// Finds the first of some forms that equals a text. Empty forms are never found.
class FormIndex {
public:
    FormIndex(const std::vector<std::string>& forms, const Progress& progress)
        : forms_(forms), slots_(std::bit_ceil(2 * forms.size() + 1), nobody),
          repeated_(forms.size()) {
        for (Index index = 0; index < forms.size(); ++index) {
            progress.throwIfCancelled();
            if (forms[index].empty())
                continue;
            Index& first = slots_[slotOf(forms[index])];
            if (first == nobody)
                first = index;
            else
                repeated_[first] = repeated_[index] = true;
        }
    }

    Index find(std::string_view form) const { return slots_[slotOf(form)]; }
    bool isRepeated(Index index) const { return repeated_[index]; }

private:
    std::size_t slotOf(std::string_view form) const {
        std::size_t at = std::hash<std::string_view>()(form) & (slots_.size() - 1);
        while (slots_[at] != nobody && forms_[slots_[at]] != form)
            at = (at + 1) & (slots_.size() - 1);
        return at;
    }

    const std::vector<std::string>& forms_;
    std::vector<Index> slots_;
    std::vector<bool> repeated_;
};

/// A genus alone, or a small number, is too little to tell a taxon by.
bool isTelling(std::string_view shared, std::string_view extra) {
    const auto digits = [](std::string_view text) {
        return static_cast<std::size_t>(std::ranges::count_if(text, io::isDigit));
    };
    const bool isNumber = digits(shared) + std::ranges::count(shared, ' ') == shared.size();
    return shared.size() >= (isNumber ? 5 : 3) &&
           (io::contains(shared, " ") || digits(shared) > 0 || digits(extra) >= 3);
}

/// Empty if the name is no longer, or if the cut would turn its number into another.
std::string_view cutAt(std::string_view name, std::size_t width) {
    if (name.size() <= width || (io::isDigit(name[width - 1]) && io::isDigit(name[width])))
        return {};
    return name.substr(0, width);
}

/// Works in rounds, from sure likenesses to weak ones. A name that has any candidate in one round,
/// even an ambiguous one, takes no part in later rounds.
class Matchmaker {
public:
    Matchmaker(const Forms& names, const Progress& progress) : names_(names), progress_(progress) {
        for (const Side side : bothSides) {
            choice_[side].assign(names[side].size(), nobody);
            settled_[side].resize(names[side].size());
        }
    }

    std::vector<NameSuggestion> suggest() && {
        linkEqual(formsBy(caseless));
        endRound(Message::tr("letter case differs"), 0.15);
        linkEqual(formsBy([](auto& name) { return squeezed(plainWords(name)); }));
        endRound(Message::tr("punctuation or accents differ"), 0.3);
        linkAffixed(formsBy(plainWords));
        endRound(Message::tr("one has a prefix or suffix"), 0.5);
        linkEqual(formsBy([](auto& name) { return withoutAccessions(plainWords(name)); }));
        endRound(Message::tr("the accession numbers differ"), 0.65);
        linkCutShort(formsBy(caseless));
        endRound(Message::tr("one is cut short"), 0.75);
        linkTypos(formsBy(fineWords));
        endRound(Message::tr("one letter differs"), 1);
        return std::move(suggestions_);
    }

private:
    template <typename Form>
    Forms formsBy(Form form) const {
        Forms forms;
        for (const Side side : bothSides) {
            forms[side].resize(names_[side].size());
            for (Index index = 0; index < names_[side].size(); ++index) {
                progress_.throwIfCancelled();
                if (!settled_[side][index])
                    forms[side][index] = form(names_[side][index]);
            }
        }
        return forms;
    }

    void link(Side side, Index name, Index other, bool ambiguous) {
        offer(choice_[side][name], ambiguous ? several : other);
        offer(choice_[opposite(side)][other], name);
    }

    void linkEqual(const Forms& forms) {
        for (const Side side : bothSides) {
            const FormIndex others(forms[opposite(side)], progress_);
            for (Index name = 0; name < forms[side].size(); ++name) {
                progress_.throwIfCancelled();
                if (const Index other = others.find(forms[side][name]); other != nobody)
                    link(side, name, other, others.isRepeated(other));
            }
        }
    }

    void linkAffixed(const Forms& forms) {
        for (const Side side : bothSides) {
            const FormIndex others(forms[opposite(side)], progress_);
            // Any affix is telling if most names have it, as in "ant_sp", "bee_sp" and "fly_sp".
            std::map<std::string_view, std::size_t> uses;
            forEachAffixed(forms[side], others,
                           [&](Index, Index, std::string_view shared, std::string_view extra) {
                               if (!isTelling(shared, extra))
                                   ++uses[extra];
                           });
            const std::size_t most =
                std::max<std::size_t>(std::min(forms.left.size(), forms.right.size()) / 2, 2);
            forEachAffixed(
                forms[side], others,
                [&](Index name, Index other, std::string_view shared, std::string_view extra) {
                    if (isTelling(shared, extra) || uses[extra] > most)
                        link(side, name, other, others.isRepeated(other));
                });
        }
    }

    /// Visits each name with each of the `others` that is its first or last words.
    template <typename Visit>
    void forEachAffixed(const std::vector<std::string>& forms, const FormIndex& others,
                        Visit visit) {
        constexpr std::size_t longestSearched = 400;
        for (Index name = 0; name < forms.size(); ++name) {
            progress_.throwIfCancelled();
            const std::string_view words = forms[name];
            const auto consider = [&](std::string_view shared, std::string_view extra) {
                if (const Index other = others.find(shared); other != nobody)
                    visit(name, other, shared, extra);
            };
            for (std::size_t gap = words.find(' '); gap < std::min(words.size(), longestSearched);
                 gap = words.find(' ', gap + 1)) {
                consider(words.substr(0, gap), words.substr(gap + 1));
                consider(words.substr(gap + 1), words.substr(0, gap));
            }
        }
    }

    /// PHYLIP keeps ten letters of each name; other programs cut all theirs at some other width.
    void linkCutShort(const Forms& forms) {
        constexpr std::size_t phylipWidth = 10;
        for (const Side side : bothSides) {
            const std::vector<std::string>& cut = forms[opposite(side)];
            const FormIndex others(cut, progress_);
            const std::size_t widest =
                std::ranges::max_element(cut, {}, [](auto& form) { return form.size(); })->size();
            for (Index name = 0; name < forms[side].size(); ++name) {
                progress_.throwIfCancelled();
                for (const std::size_t width : {phylipWidth, std::max(widest, phylipWidth)})
                    if (const Index other = others.find(cutAt(forms[side][name], width));
                        other != nobody)
                        link(side, name, other, others.isRepeated(other));
            }
        }
    }

    void linkTypos(const Forms& forms) {
        findTypos(
            forms, [&](Index left, Index right) { link(Side::Left, left, right, false); },
            progress_);
    }

    void endRound(const Message& reason, double fractionDone) {
        for (Index left = 0; left < names_.left.size(); ++left) {
            progress_.throwIfCancelled();
            const Index right = choice_.left[left];
            if (!settled_.left[left] && right < several && choice_.right[right] == left)
                suggestions_.push_back({names_.left[left], names_.right[right], reason});
        }
        for (const Side side : bothSides)
            for (Index name = 0; name < names_[side].size(); ++name)
                settled_[side][name] = choice_[side][name] != nobody;
        progress_.report(fractionDone);
    }

    const Forms& names_;
    const Progress& progress_;
    Sides<std::vector<Index>> choice_;
    Sides<std::vector<bool>> settled_;
    std::vector<NameSuggestion> suggestions_;
};

} // namespace

std::vector<NameSuggestion> suggestMatches(const Sides<std::vector<std::string>>& unmatched,
                                           const Progress& progress) {
    if (unmatched.left.empty() || unmatched.right.empty())
        return {};
    return Matchmaker(unmatched, progress).suggest();
}

} // namespace regraft
