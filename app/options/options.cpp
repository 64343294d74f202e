#include "app/options/fields.h"
#include "engine/transform/plan_json.h"

#include <sstream>

namespace regraft::app {
namespace {

#define MEMBER(path)                                                                               \
    [](auto& request) -> auto& {                                                                   \
        return request.path;                                                                       \
    }

constexpr unsigned saved = InWindow | InProject;
constexpr unsigned ofPairs = InCompare | InPlan | InWindow;
constexpr unsigned ofSets = InConcordance | InConsensus | InDistances;
constexpr unsigned inCli = InInfo | InCompare | InPlan | ofSets;
constexpr unsigned ofStyle = saved | InExportDialog;
constexpr double endless = std::numeric_limits<double>::max();

/// Help that only a terminal shows, and that is not translated.
Message say(const char* help) {
    return Message::verbatim(help);
}

OptionField encoding() {
    OptionField name = field::text("NAME", MEMBER(reading.encoding));
    name.wanted = "a code page such as windows-1251, gbk or shift_jis";
    return field::both(
        name, {.set = [](Request&, const std::string& text) { return isKnownEncoding(text); }});
}

OptionField measures() {
    const auto set = [](Request& request, const std::string& list) {
        const std::array<std::string_view, 3> names{"quartet", "information", "agreement"};
        std::istringstream words(list == "all" ? "quartet,information,agreement" : list);
        for (std::string word; std::getline(words, word, ',');) {
            const auto found = std::ranges::find(names, word);
            if (found == names.end())
                return false;
            request.measures.insert(allMeasures[found - names.begin()]);
        }
        return true;
    };
    return {
        OptionField::Text, "LIST", "all, or a list of quartet, information and agreement", {}, set};
}

OptionField countOfFindings() {
    OptionField count =
        field::number("N|all", 1U, std::numeric_limits<unsigned>::max(), MEMBER(findings));
    const auto set = [setCount = count.set](Request& request, const std::string& text) {
        request.findings = allFindings;
        return text == "all" || setCount(request, text);
    };
    return {OptionField::Text, count.valueName, "all, or " + count.wanted, {}, set};
}

OptionField strips() {
    const auto set = [](Request& request, const std::string& list) {
        request.traits.strips.clear();
        std::istringstream ids(list);
        for (std::string id; std::getline(ids, id, ',');)
            request.traits.strips.push_back(id);
        return std::ranges::count(request.traits.strips, "") == 0;
    };
    return {OptionField::Text, "LIST", "a list of columns, parted by commas", {}, set};
}

/// A list of traits, each of which is to be read in one way.
OptionField readingOf(std::optional<bool> TraitReading::*member, bool value) {
    const auto set = [member, value](Request& request, const std::string& list) {
        std::istringstream ids(list);
        for (std::string id; std::getline(ids, id, ',');)
            request.traits.readings[id].*member = value;
        return !request.traits.readings.contains("");
    };
    return {OptionField::Text, "LIST", "a list of columns, parted by commas", {}, set};
}

std::vector<Option> allOptions() {
    using namespace field;
    const std::vector<std::string> orders{"untangled", "small-first", "large-first"};
    const auto colour = [](auto member) { return text("COLOUR", member, OptionField::Colour); };
    const auto percent = [](auto member) { return number("PERCENT", 0.0, 100.0, member); };
    const auto length = [](auto member) { return number("X", 0.0, endless, member); };
    const auto scale = [](auto member) { return number("N", 1e-9, endless, member); };
    const auto level = [](auto member) { return number("X", 0.0, endless, member); };
    const auto supportKind = [](auto member) {
        OptionField kind = choice(supportKindNames, member);
        kind.valueName = "KIND";
        return kind;
    };
    const auto decimals = [](auto member) { return number("DECIMALS", 0, 15, member); };
    // clang-format off
    return {
        {"example", InWindow, say("Open an example"), toggle(MEMBER(example))},
        {"tree", InInfo | InConcordance, say("Which tree of the file, from 1"), ordinal(MEMBER(treeIndex.left))},
        {"left-tree", ofPairs, say("Which tree of the left file, from 1"),
         ordinal(MEMBER(treeIndex.left))},
        {"right-tree", ofPairs, say("Which tree of the right file, from 1"),
         ordinal(MEMBER(treeIndex.right))},
        {"encoding", inCli | InWindow, say("The code page of input that is not Unicode"), encoding()},
        {"marks", inCli | InWindow, say("What {Test}, #1 or $1 at the end of a label is"),
         choice({"annotations", "names"}, MEMBER(reading.marks))},

        // Preparing the pair
        {"rooted", ofPairs | ofSets | saved, say("Let the place of the root count"),
         toggle(MEMBER(match.rooted))},
        {"rename", ofPairs | ofSets, say("Rename leaves in all trees by a table of old and new names"),
         text("FILE", MEMBER(renameFile))},
        {"match-by", ofPairs | ofSets | saved, say("Match leaves by this trait, such as name:|2, not by their names"),
         text("TRAIT", MEMBER(matchBy))},
        {"one-copy", ofPairs | saved, say("Keep only the first leaf with each name"),
         toggle(MEMBER(match.oneCopy))},
        {"one-copy", ofSets, say("Count the copies of a name as one leaf where they form a clade"),
         toggle(MEMBER(match.oneCopy))},
        {"links", ofSets, say("A table or mapping of the species and their genes or individuals"),
         text("TABLE", MEMBER(linksFile))},
        {"species-by", ofSets, say("The trait that gives each leaf's species, such as name:species"),
         text("COLUMN", MEMBER(links.speciesBy))},
        {"links", ofPairs, say("A table of which left leaf goes with which right leaf"),
         text("TABLE", MEMBER(linksFile))},
        {"all-copies", ofPairs | saved, say("Link every leaf with all that have its name"),
         toggle(MEMBER(links.allCopies))},
        {"species-by", ofPairs | saved, say("Link all copies by this trait, such as name:genus"),
         text("COLUMN", MEMBER(links.speciesBy))},
        {"min-support", ofPairs | saved, say("Collapse edges with less support, from 0 to 100"),
         both(percent(MEMBER(weak.left.minSupportPercent)),
              percent(MEMBER(weak.right.minSupportPercent)))},
        {"left-min-support", ofPairs | saved, say("The same for the left tree alone"),
         percent(MEMBER(weak.left.minSupportPercent))},
        {"right-min-support", ofPairs | saved, say("The same for the right tree alone"),
         percent(MEMBER(weak.right.minSupportPercent))},
        {"left-support", ofPairs | saved,
         say("Where the left tree's supports are: auto, none, or a source that info lists"),
         text("SOURCE", MEMBER(supports.left.source))},
        {"right-support", ofPairs | saved, say("The same for the right tree"),
         text("SOURCE", MEMBER(supports.right.source))},
        {"left-support-scale", ofPairs | saved, say("The value that means full support on the left"),
         scale(MEMBER(supports.left.scale))},
        {"right-support-scale", ofPairs | saved, say("The same for the right tree"),
         scale(MEMBER(supports.right.scale))},
        {"support-column", ofPairs | saved, say("Which of several supports counts, from 1"),
         both(ordinal(MEMBER(weak.left.supportColumn)), ordinal(MEMBER(weak.right.supportColumn)))},
        {"left-support-kind", InCompare | saved,
         say("What the left supports are: posterior, bootstrap, ufboot, sh-alrt, abayes or other"),
         supportKind(MEMBER(strongSupport.left.kind))},
        {"right-support-kind", InCompare | saved, say("The same for the right tree"),
         supportKind(MEMBER(strongSupport.right.kind))},
        {"left-strong-support", InCompare | saved,
         say("The support from which a left branch counts as strong, such as 0.9 or 80"),
         level(MEMBER(strongSupport.left.level))},
        {"right-strong-support", InCompare | saved, say("The same for the right tree"),
         level(MEMBER(strongSupport.right.level))},
        {"collapse-length", ofPairs | saved, say("Collapse inner edges of this length or less"),
         both(length(MEMBER(weak.left.maxLength)), length(MEMBER(weak.right.maxLength)))},

        // Traits
        {"traits", ofPairs | ofSets, say("A table of taxa and their traits: CSV, TSV, .xlsx or iTOL"),
         text("TABLE", MEMBER(traitsFile))},
        {"names-column", ofPairs | ofSets, say("Its column of leaf names, by heading or number"),
         text("COLUMN", MEMBER(table.namesColumn))},
        {"header", ofPairs | ofSets, say("Whether it has a header"), choice({"no", "yes"}, MEMBER(table.hasHeader))},
        {"table-names", ofPairs | ofSets, say("How near a name in a table must be to its leaf's (default punctuation)"),
         choice({"exact", "punctuation", "likely"}, MEMBER(table.likeness))},
        {"split-lineages", ofPairs | ofSets, say("Make a trait of each rank; turn off by --no-split-lineages"),
         toggle(MEMBER(table.splitsLineages))},
        {"table-colours", InWindow, say("Use the colours that a table gives; turn off by --no-table-colours"),
         toggle(MEMBER(table.takesColours))},
        {"as-values", ofPairs | ofSets, say("In these traits, NA and the like are values"),
         readingOf(&TraitReading::hasUnknowns, false)},
        {"as-unknown", ofPairs | ofSets, say("In these traits, NA and the like stand for no value"),
         readingOf(&TraitReading::hasUnknowns, true)},
        {"as-categories", InWindow, say("In these traits, numbers are categories"),
         readingOf(&TraitReading::isCategorical, true)},
        {"as-numbers", InWindow, say("In these traits, numbers are amounts"),
         readingOf(&TraitReading::isCategorical, false)},
        {"label-by", ofPairs | InConcordance | saved,
         say("Show this trait in place of the names; or auto, or none"),
         text("COLUMN", MEMBER(traits.labelBy))},
        {"colour-by", saved, say("Colour tips and connectors by this trait"),
         text("COLUMN", MEMBER(traits.colourBy))},
        {"strips", InWindow, say("Add a strip of colour for each of these traits"), strips()},
        {"group-by", saved, say("Fold the clades that have one value of this trait"),
         text("COLUMN", MEMBER(traits.groupBy))},
        {"group-by", InCompare, say("List which groups of this trait are monophyletic in each tree"),
         text("COLUMN", MEMBER(traits.groupBy))},
        {"groups-tsv", InCompare, say("Write that list as a table"), text("FILE", MEMBER(groupsFile))},

        // Sets of trees
        {"concordance", saved, say("Count how many trees on the right have each edge of the left"),
         toggle(MEMBER(concordance))},
        {"burn-in", ofSets | saved, say("Leave out this share of the trees at the start of each file"),
         number("PERCENT", 0.0, 99.0, MEMBER(burnInPercent))},
        {"ignore-weights", InConcordance | InConsensus | saved, say("Count all trees alike, whatever their [&W] says"),
         toggle(MEMBER(ignoresWeights))},
        {"min-support", ofSets, say("In the set, collapse edges with less support, from 0 to 100"),
         percent(MEMBER(weak.right.minSupportPercent))},
        {"support", ofSets, say("Where the set's supports are: auto, none, or a source that info lists"),
         text("SOURCE", MEMBER(supports.right.source))},
        {"support-scale", ofSets, say("The value that means full support in the set"),
         scale(MEMBER(supports.right.scale))},
        {"support-column", ofSets, say("Which of several supports counts, from 1"),
         ordinal(MEMBER(weak.right.supportColumn))},
        {"collapse-length", ofSets, say("In the set, collapse inner edges of this length or less"),
         length(MEMBER(weak.right.maxLength))},
        {"threshold", InConsensus, say("Keep only edges that this share of the trees have"),
         number("PERCENT", 50.0, 100.0, MEMBER(thresholdPercent))},
        {"central", InConsensus, say("Give the tree of the set that is nearest to the others instead"),
         toggle(MEMBER(centralTree))},
        {"list", InConcordance, say("Also list the taxa that most often cause conflict"),
         toggle(MEMBER(list))},
        {"edges-tsv", InConcordance, say("Write the counts as a table"), text("FILE", MEMBER(edgesFile))},
        {"save-tree", InConcordance, say("Write the tree with the counts as labels"),
         text("FILE", MEMBER(treeFile))},

        // Comparing
        {"match", InCompare | saved, say("What shared edges agree in"),
         choice({"topology", "degrees", "lengths"}, MEMBER(compare.match))},
        {"round", ofPairs | saved,
         say("Round lengths first, for --match lengths or weighted interchanges"),
         both(decimals(MEMBER(compare.lengthDecimals)), decimals(MEMBER(plan.lengthDecimals)))},
        {"list", InInfo, say("Also list the names and the inner edges"), toggle(MEMBER(list))},
        {"list", InCompare, say("Also list the findings, and the branches that are not shared"),
         toggle(MEMBER(list))},
        {"findings", InCompare, say("Also tell the first N findings, or all, and the stray taxa"),
         countOfFindings()},
        {"findings-tsv", InCompare, say("Write the findings as a table"),
         text("FILE", MEMBER(findingsFile))},
        {"disagreements-tsv", InCompare, say("Write the disagreements as a table"),
         text("FILE", MEMBER(disagreementsFile))},
        {"measures", InCompare, say("Also compute these: all, or of quartet,information,agreement"),
         measures()},
        {"all", InCompare, say("A table of every tree in one file against the tree of the other"),
         toggle(MEMBER(allTrees))},
        {"consensus", InCompare, say("Write the strict consensus tree"),
         text("FILE", MEMBER(consensusFile))},

        // Planning
        {"operation", InPlan | saved, say("Transfers by distance, interchanges, or the fewest transfers"),
         choice(operationNames, MEMBER(plan.operation))},
        {"weighted", InPlan | saved, say("Count branch lengths instead of edges"),
         toggle(MEMBER(plan.weighted))},
        {"method", InPlan | saved, say("Search, or use the paper's construction"),
         choice({"best", "contract"}, MEMBER(plan.method))},
        {"effort", InPlan | saved, say("Multiply the search of --method best (default 1)"),
         number("X", 0.0, 1e6, MEMBER(plan.effort))},
        {"steps-tsv", InPlan, say("Write the steps as a table"), text("FILE", MEMBER(stepsFile))},
        {"movers-tsv", InPlan, say("Write the taxa and clades that move as a table"),
         text("FILE", MEMBER(moversFile))},
        {"save-tree", InPlan, say("Write the tree after the last step (NEXUS for .nex, else Newick)"),
         text("FILE", MEMBER(treeFile))},
        {"plain", InCompare | InPlan | InConcordance, say("Write trees without annotations, for any program to read"),
         toggle(MEMBER(plainTrees))},
        {"step", InPlan | InWindow, say("Show or save the tree after this step; 0 is the left tree"),
         number("K", 0U, std::numeric_limits<unsigned>::max(), MEMBER(step))},

        // Drawing
        {"phylogram", saved, say("Draw edges to scale"), toggle(MEMBER(drawing.phylogram))},
        {"colour-by-length", saved, say("Colour shared edges by their difference in length"),
         toggle(MEMBER(drawing.colourByLength))},
        {"show-unmatched", saved, say("Show names that only one tree has, in grey"),
         toggle(MEMBER(drawing.showUnmatched))},
        {"fold", saved, say("Fold identical clades; the default above 150 taxa"),
         toggle(MEMBER(drawing.folds.identical))},
        {"arrows", saved, say("Draw all moves in one picture, as arrows on the left tree"),
         toggle(MEMBER(arrows))},
        {"left-order", saved, say("The order of the left tree"),
         choice(orders, MEMBER(order.order.left))},
        {"right-order", saved, say("The order of the right tree"),
         choice(orders, MEMBER(order.order.right))},
        {"left-own-root", saved, say("Draw the left tree from its own root in any case"),
         toggle(MEMBER(order.ownRoot.left))},
        {"right-own-root", saved, say("Draw the right tree from its own root"),
         toggle(MEMBER(order.ownRoot.right))},

        // Exporting
        {"left-title", saved, say("The title of the left tree"), text("TEXT", MEMBER(titles.left))},
        {"right-title", saved, say("The title of the right tree"), text("TEXT", MEMBER(titles.right))},
        {"export", InWindow, say("Write a figure (.svg, .pdf, .png or .gif) and exit; needs no display"),
         text("FILE", MEMBER(figureFile))},
        {"backbone", InWindow, say("Export the backbone: the largest groups that both trees have"),
         toggle(MEMBER(backbone))},
        {"finding", InWindow, say("Export the small picture of this finding, by its rank from 1"),
         ordinal(MEMBER(finding))},
        {"disagreement", InWindow, say("Export this whole region of conflict, by its rank from 1"),
         ordinal(MEMBER(disagreement))},
        {"report", InWindow, say("Export a short PDF report"), toggle(MEMBER(report))},
        {"storyboard", InWindow, say("Export steps as captioned panels"), toggle(MEMBER(storyboard))},
        {"animate", InWindow, say("Export steps as an animated SVG or GIF"), toggle(MEMBER(animate))},
        {"steps", InWindow, say("The steps of a storyboard or animation, such as 0,2-5; else all"),
         text("LIST", MEMBER(steps))},
        {"rows", InWindow, say("Export only these rows, counted from the top"),
         range(1, endless, MEMBER(rows))},
        {"depths", InWindow, say("Export only this part of the way from root to names, in percent"),
         range(0, 100, MEMBER(depths))},
        {"width", ofStyle, Message::tr("Width (mm)"), number("X", 50.0, 2000.0, MEMBER(style.widthMm))},
        {"height", ofStyle, Message::tr("Height (mm)"),
         withLeastMeaning(Message::tr("Automatic"), number("X", 0.0, 5000.0, MEMBER(style.heightMm)))},
        {"dpi", ofStyle, Message::tr("Resolution of PNG (dpi)"),
         number("X", 36.0, 2400.0, MEMBER(style.dpi))},
        {"font", ofStyle, Message::tr("Font"), text("NAME", MEMBER(style.fontFamily))},
        {"font-size", ofStyle, Message::tr("Font size (pt)"),
         number("X", 3.0, 36.0, MEMBER(style.fontSize))},
        {"line-width", ofStyle, Message::tr("Shared edges (pt)"),
         number("X", 0.1, 10.0, MEMBER(style.lineWidth))},
        {"difference-width", ofStyle, Message::tr("Differing edges (pt)"),
         number("X", 0.1, 10.0, MEMBER(style.differenceWidth))},
        {"left-colour", ofStyle, Message::tr("Left-only edges"), colour(MEMBER(style.leftColour))},
        {"right-colour", ofStyle, Message::tr("Right-only edges"), colour(MEMBER(style.rightColour))},
        {"shared-colour", ofStyle, Message::tr("Shared edges"), colour(MEMBER(style.sharedColour))},
        {"printed-supports", ofStyle, Message::tr("Supports to print"),
         wordedChoice({{"all", Message::tr("All")},
                       {"differing", Message::tr("On differing edges")},
                       {"strong", Message::tr("Strong ones")},
                       {"weak", Message::tr("Weak ones")}}, MEMBER(style.printedSupports))},
        {"printed-column", ofStyle, Message::tr("Of several supports"),
         withLeastMeaning(Message::tr("All"), number("N", 0U, 9U, MEMBER(style.printedSupportColumn)))},
        {"counts-as", ofStyle, Message::tr("Concordance"),
         wordedChoice({{"pies", Message::tr("Pies")}, {"numbers", Message::tr("Numbers")},
                       {"both", Message::tr("Pies and numbers")}},
                      MEMBER(style.countsAs))},
        {"italic", ofStyle, Message::tr("Italic names"), toggle(MEMBER(style.italicNames))},
        {"spaces", ofStyle, Message::tr("Underscores as spaces"), toggle(MEMBER(style.spacesInNames))},
        {"supports", ofStyle, Message::tr("Supports"), toggle(MEMBER(style.supports))},
        {"legend", ofStyle, Message::tr("Legend"), toggle(MEMBER(style.legend))},
        {"scale-bar", ofStyle, Message::tr("Scale bar"), toggle(MEMBER(style.scaleBar))},
        {"connectors", ofStyle, Message::tr("Connectors"), toggle(MEMBER(style.connectors))},
        {"titles", ofStyle, Message::tr("Titles"), toggle(MEMBER(style.titles))},
        {"notes", ofStyle, Message::tr("Notes"), toggle(MEMBER(style.notes))},

        {"json", inCli, say("Print one JSON object instead of text"), toggle(MEMBER(json))},
        {"version", InWindow, say("Show the version"), toggle(MEMBER(version))},
        {"help", inCli | InWindow, say("Show this help"), toggle(MEMBER(help))},
    };
    // clang-format on
}

#undef MEMBER

} // namespace

const std::vector<Option>& options() {
    static const std::vector<Option> all = allOptions();
    return all;
}

bool setOption(const Option& option, Settings& settings, const std::string& value) {
    Request changed{settings};
    const bool valid = option.field.set(changed, value);
    if (valid)
        settings = changed;
    return valid;
}

} // namespace regraft::app
