#include "app/figure/trait_colours.h"

#include "app/figure/theme.h"
#include "app/figure/words.h"
#include "engine/io/text/numbers.h"
#include "engine/traits/guesses/written_numbers.h"

#include <algorithm>

namespace regraft::app {
namespace {

using Class = TaxonClasses::Class;

// Paul Tol's muted and light schemes for colour-blind readers. Neither has the colours of the
// edges.
const std::array<std::vector<QRgb>, 2> palettes{
    {{0x332288, 0x44AA99, 0xDDCC77, 0xCC6677, 0x88CCEE, 0x117733, 0xAA4499, 0x999933, 0x882255},
     {0x77AADD, 0xEE8866, 0xBBCC33, 0xFFAABB, 0x44BB99, 0xEEDD88, 0x99DDFF, 0xAAAA00}}};
// Stops along viridis and along magma.
const std::array<std::vector<QRgb>, 2> ramps{{{0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725},
                                              {0x2C115F, 0x721F81, 0xB73779, 0xF1605D, 0xFEC98D}}};
constexpr QRgb pooledColour = 0xB4B7BC;
constexpr std::size_t mostCategories = 200;

/// Such as "#ff0000", or the number "#-65536" that older versions of FigTree write.
QColor colourSpelledBy(std::string_view value) {
    if (!value.starts_with('#'))
        return {};
    if (const auto negated =
            value.starts_with("#-") ? io::parseCount(value.substr(2)) : std::nullopt)
        return {static_cast<QRgb>(0 - *negated)};
    return value.size() == 7 ? colourNamed(std::string(value)) : QColor();
}

std::vector<Class> asRamp(const NameIndex& values, const std::vector<ValueId>& used,
                          const std::vector<QRgb>& stops, TraitColours& colours) {
    constexpr int steps = 32;
    std::vector<std::pair<double, ValueId>> numbers;
    for (const ValueId value : used)
        if (const std::optional<double> number = numberIn(values[value]))
            numbers.emplace_back(*number, value);
    if (numbers.empty())
        return {};
    const auto [low, high] = std::ranges::minmax(numbers);
    std::vector classOf(values.size(), TaxonClasses::none);
    for (const auto& [number, value] : numbers) {
        const double share = (number / 2 - low.first / 2) / (high.first / 2 - low.first / 2);
        classOf[value] =
            static_cast<Class>(std::isnan(share) ? 0 : std::lround(share * (steps - 1)));
    }
    for (int step = 0; step < steps; ++step) {
        const double at = step / (steps - 1.0) * static_cast<double>(stops.size() - 1);
        const auto stop = std::min(static_cast<std::size_t>(at), stops.size() - 2);
        colours.categories.push_back(
            {{},
             mixed(QColor(stops[stop]), QColor(stops[stop + 1]), at - static_cast<double>(stop))});
    }
    const auto shown = [&](std::pair<double, ValueId> end) {
        return io::parseNumber(values[end.second]) && std::abs(end.first) < 1000
                   ? shownNumber(end.first)
                   : fromUtf8(values[end.second]);
    };
    colours.isRamp = true;
    colours.rampEnds = {shown(low), shown(high)};
    return classOf;
}

/// `used` has the commonest first.
std::vector<Class> asCategories(const NameIndex& values, const std::vector<ValueId>& used,
                                const std::vector<QRgb>& palette, const OwnColours& own,
                                TraitColours& colours) {
    colours.valuesAreColours = std::ranges::all_of(
        used, [&](ValueId value) { return colourSpelledBy(values[value]).isValid(); });
    std::vector classOf(values.size(), TaxonClasses::none);
    std::vector<ValueId> rare;
    for (std::size_t rank = 0; rank < used.size(); ++rank) {
        const std::string value(values[used[rank]]);
        const auto chosen = own.empty() ? own.end() : own.find({colours.id, value});
        const QColor colour = chosen != own.end()        ? colourNamed(chosen->second)
                              : colours.valuesAreColours ? colourSpelledBy(value)
                              : rank < palette.size()    ? QColor(palette[rank])
                                                         : QColor();
        if (!colour.isValid() || colours.categories.size() == mostCategories) {
            rare.push_back(used[rank]);
            continue;
        }
        classOf[used[rank]] = static_cast<Class>(colours.categories.size());
        colours.categories.push_back({value, colour});
    }
    for (const ValueId value : rare)
        classOf[value] = static_cast<Class>(colours.categories.size());
    colours.pooled = rare.size() == 1 ? 0 : rare.size();
    for (std::size_t at = 0; at < std::min(colours.pooled, mostCategories / 2); ++at)
        colours.commonestPooled.emplace_back(values[rare[at]]);
    if (!rare.empty())
        colours.categories.push_back(
            {rare.size() == 1 ? std::string(values[rare.front()]) : "", QColor(pooledColour)});
    return classOf;
}

} // namespace

TraitColours TraitColours::of(const Trait& trait, const MatchedPair& pair,
                              const GroupedPair* grouped, const OwnColours& own,
                              std::size_t position) {
    const NameIndex& values = *trait.values;
    const bool sidesDiffer = trait.valueOf.left != trait.valueOf.right;
    std::vector<TaxonId> sizes = trait.sizes(Side::Left);
    if (sidesDiffer)
        std::ranges::transform(sizes, trait.sizes(Side::Right), sizes.begin(), std::plus());
    std::vector<ValueId> used;
    for (ValueId value = 0; value < values.size(); ++value)
        if (sizes[value] > 0)
            used.push_back(value);

    TraitColours colours{trait.id, trait.title};
    std::vector<Class> classOf;
    if (trait.isNumeric())
        classOf = asRamp(values, used, ramps[position % ramps.size()], colours);
    if (!colours.isRamp) {
        const auto ranked =
            used.begin() + static_cast<std::ptrdiff_t>(std::min(used.size(), mostCategories));
        std::ranges::partial_sort(used, ranked, {}, [&](ValueId value) {
            return std::pair(noTaxon - sizes[value], values[value]);
        });
        classOf = asCategories(values, used, palettes[position % palettes.size()], own, colours);
    }
    Sides<std::vector<Class>> ofTaxa;
    for (const Side side : bothSides) {
        if (side == Side::Right && !sidesDiffer)
            break;
        for (const ValueId value : *trait.valueOf[side])
            ofTaxa[side].push_back(value == noValue ? TaxonClasses::none : classOf[value]);
        colours.hasGaps |=
            std::ranges::count(ofTaxa[side], TaxonClasses::none) > (pair.rooted ? 1 : 0);
    }
    colours.classes = std::make_shared<const TaxonClasses>(std::move(ofTaxa), grouped);
    return colours;
}

QColor nextShadeColour(std::size_t count) {
    return {palettes[1][count % palettes[1].size()]};
}

} // namespace regraft::app
