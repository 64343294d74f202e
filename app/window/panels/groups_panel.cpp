#include "app/figure/words.h"
#include "app/window/panels/finding_rows.h"
#include "app/window/panels/panels.h"
#include "app/window/widgets.h"

#include <QHeaderView>
#include <QSplitter>

namespace regraft::app {
namespace {

/// As is usual. In a narrow column, the word would leave nothing to tell such groups apart by.
QString abbreviated(std::string_view group) {
    return shownName(group).replace("Candidatus ", "Ca. ");
}

QWidget* makeGroupFindings(Commands& commands, const FindingParts& parts) {
    QLabel* heading = plainLabel();
    heading->setObjectName("group-findings-heading");
    commands.onChange([heading, &list = parts.list] {
        heading->setText(list.summary() ? translated(list.summary()->headline) : QString());
    });
    return headed(heading,
                  new FindingRows("group-findings", parts.document, parts.list, parts.navigator));
}

QWidget* makeMonophyly(Commands& commands, const Results& results, Navigator& navigator) {
    const auto shown = std::make_shared<std::shared_ptr<const TraitGroups>>();
    const auto standing = [shown](Side side) {
        return [shown, side](std::size_t at) {
            return translated((*shown)->rows[at].standing[side].inWords((*shown)->rows[at].taxa));
        };
    };
    auto* model = new TableModel({{QObject::tr("Group (taxa)"),
                                   [shown](std::size_t at) {
                                       const TraitGroup& group = (*shown)->rows[at];
                                       return QStringLiteral("%1 (%2)").arg(
                                           abbreviated((*(*shown)->trait.values)[group.value]),
                                           shownNumber(group.taxa));
                                   }},
                                  {QObject::tr("Left tree"), standing(Side::Left)},
                                  {QObject::tr("Right tree"), standing(Side::Right)}},
                                 &commands.window());
    auto* view = new TableView(model, "groups", QObject::tr("Groups"));
    model->setTooltips([shown](std::size_t at) {
        const TraitGroup& group = (*shown)->rows[at];
        return QObject::tr("%1: the largest clade of only these holds %2 of %3 on the left, and %4 "
                           "on the right.")
            .arg(shownName((*(*shown)->trait.values)[group.value]),
                 shownNumber(group.standing.left.largestPart), shownNumber(group.taxa),
                 shownNumber(group.standing.right.largestPart));
    });
    view->setPlaceholder(QObject::tr("No two taxa have the same value."));
    for (const int column : {1, 2}) {
        view->horizontalHeader()->setSectionResizeMode(column, QHeaderView::Interactive);
        view->horizontalHeader()->resizeSection(
            column, view->fontMetrics().horizontalAdvance(translated(
                        GroupStanding{GroupStanding::NotMonophyletic, 10, 10}.inWords(100))) +
                        10);
    }
    QObject::connect(view, &TableView::chosen, view, [shown, &navigator](std::size_t at) {
        const std::vector<ValueId>& valueOf = *(*shown)->trait.valueOf.left;
        std::vector<TaxonId> taxa;
        for (TaxonId taxon = 0; taxon < valueOf.size(); ++taxon)
            if (valueOf[taxon] == (*shown)->rows[at].value)
                taxa.push_back(taxon);
        navigator.setMatches(std::move(taxa));
    });

    QLabel* heading = plainLabel();
    heading->setObjectName("groups-heading");
    commands.onChange([=, &results] {
        const Analysis& analysis = results.analysis();
        if (*shown == analysis.listedGroups)
            return;
        model->reset([&] { return (*shown = analysis.listedGroups) ? (*shown)->rows.size() : 0; });
        if (!*shown)
            return;
        const auto differing =
            static_cast<double>(std::ranges::count_if((*shown)->rows, &TraitGroup::differs));
        heading->setText(
            QObject::tr("Groups by %3 that are monophyletic in one tree only: %1 of %2, listed "
                        "first. Percentages are of the largest part.")
                .arg(shownNumber(differing),
                     shownNumber(static_cast<double>((*shown)->rows.size())),
                     translated((*shown)->trait.title)) +
            (analysis.pair()->rooted ? QString() : u' ' + QObject::tr("The root does not count.")) +
            ((*shown)->passedOver == 0
                 ? QString()
                 : u' ' + QObject::tr("Taxa without a known value are passed over: %1.")
                              .arg(shownNumber((*shown)->passedOver))));
    });
    return headed(heading, view);
}

} // namespace

QWidget* makeGroupsPanel(Commands& commands, const FindingParts& parts) {
    auto* halves = new QSplitter(Qt::Vertical);
    QWidget* findings = makeGroupFindings(commands, parts);
    halves->addWidget(findings);
    halves->addWidget(makeMonophyly(commands, parts.results, parts.navigator));
    halves->setSizes({300, 200});
    commands.onChange(
        [findings, &list = parts.list] { findings->setHidden(list.search() == nullptr); });
    return panelWith({halves}, {{QObject::tr("Export"), commands["export-groups"]}});
}

} // namespace regraft::app
