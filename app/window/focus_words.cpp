#include "app/window/focus_words.h"

#include "app/figure/words.h"
#include "engine/explain/concordance_words.h"

#include <QObject>
#include <QStringList>

namespace regraft::app {
namespace {

const Drawing& drawingOf(const Focus& focus) {
    return *focus.frame->scenes[focus.column].drawing;
}

Message countInWords(std::size_t count) {
    return verbatim(shownNumber(static_cast<double>(count)));
}

Message someTaxa(const Drawing& drawing, const std::vector<TaxonId>& taxa, std::size_t count) {
    constexpr std::size_t most = 3;
    Message names;
    for (std::size_t i = 0; i < std::min(most, taxa.size()); ++i) {
        Message name = drawing.rowNodeOf[taxa[i]] == noNode
                           ? Message::tr("the root")
                           : Message::name(drawing.source->label(taxa[i]));
        names = i == 0 ? name : Message::tr("%1, %2").arg(names).arg(name);
    }
    return count <= most ? names
                         : Message::tr("%1 and %2 more").arg(names).arg(countInWords(count - most));
}

Message verdictOn(const Focus& focus) {
    const EdgeConflicts& inOther = focus.inOther;
    const EdgeKind kind = focus.frame->scenes[focus.column].kinds[focus.node].edge;
    if (kind == EdgeKind::Unmatched)
        return Message::tr("not in the other tree");
    if (kind == EdgeKind::SameNamesOnly)
        return Message::tr(
            "the other tree parts the same names, but with other degrees or lengths");
    if (kind == EdgeKind::Resolving)
        return Message::tr("resolves a polytomy of the other tree, and is not a conflict");
    if (drawingOf(focus).isScatteredGroup(focus.node))
        return Message::tr("other taxa branch among these, so they are no clade of this tree");
    if (const LeafGroup* group = drawingOf(focus).groupAt(focus.node);
        group != nullptr && group->size > 1)
        return Message::tr("regions of conflict inside: %1. Double-click to open it.")
            .arg(countInWords(group->disagreements));
    if (inOther.responsible.empty())
        return Message::tr("in both trees");
    const Message taxa =
        someTaxa(drawingOf(focus), inOther.responsible, inOther.responsible.size());
    if (inOther.conflictCount == 1)
        return Message::tr("conflicts with one edge; it would be shared without %1").arg(taxa);
    return Message::tr("conflicts with %1 edges; it would be shared without %2")
        .arg(countInWords(inOther.conflictCount))
        .arg(taxa);
}

} // namespace

Message summaryOf(const Focus& focus, const FigureData& picture) {
    const EdgeCounts* counts =
        picture.counts && focus.column == 0 && focus.frame == picture.tanglegram->frame
            ? picture.counts->at(focus.node)
            : nullptr;
    if (counts != nullptr)
        return Message::tr("%1: %2")
            .arg(focus.name)
            .arg(describe(*picture.counts->concordance, picture.counts->edgeOf[focus.node]));
    if (!focus.otherColumn)
        return focus.name;
    return Message::tr("%1: %2").arg(focus.name).arg(verdictOn(focus));
}

QString detailsOf(const Focus& focus) {
    const Drawing& drawing = drawingOf(focus);
    const Tree& tree = drawing.source->tree;
    const NodeId edge = drawing[focus.node].edge;
    QStringList lines{translated(focus.name)};
    if (focus.listOfMembers)
        lines << translated(*focus.listOfMembers);
    if (drawing.source->labels && !drawing.source->groups &&
        tree.isLeaf(drawing[focus.node].vertex))
        lines << QObject::tr("Name: %1").arg(shownName(tree.name(edge)));
    if (focus.frame->scenes[focus.column].kinds[focus.node].hidesDifferences &&
        !drawing.source->groups)
        lines << QObject::tr("This folded clade hides differences.");

    // Lengths between the two trees of an unweighted plan are only made up for the picture.
    const auto hasOwnLengths = [&](ColumnId column) {
        return !drawing.source->groups && (column > 0 || focus.frame->move == 0);
    };
    if (hasOwnLengths(focus.column) && tree.hasLength(edge))
        lines << QObject::tr("Length: %1").arg(shownNumber(tree.length(edge)));
    if (focus.inOther.closest != noNode && focus.inOther.responsible.empty() &&
        hasOwnLengths(*focus.otherColumn))
        if (const Tree& other = focus.frame->scenes[*focus.otherColumn].drawing->source->tree;
            other.hasLength(focus.inOther.closest))
            lines << QObject::tr("Length in the other tree: %1")
                         .arg(shownNumber(other.length(focus.inOther.closest)));

    QStringList supports;
    for (const double support : tree.supports(edge))
        supports << shownNumber(support);
    if (!supports.isEmpty())
        lines << QObject::tr("Support: %1").arg(supports.join(QStringLiteral(" / ")));

    constexpr qsizetype mostLines = 20;
    constexpr qsizetype longestValue = 80;
    for (const auto& [key, value] : tree.annotations(edge)) {
        const QString line = fromUtf8(key) + QStringLiteral(" = ") + fromUtf8(value);
        lines << (line.size() > longestValue ? line.left(longestValue) + u'…' : line);
    }
    return lines.size() > mostLines ? lines.first(mostLines).join(u'\n') + QStringLiteral("\n…")
                                    : lines.join(u'\n');
}

} // namespace regraft::app
