#include "app/figure/words.h"
#include "app/window/panels/panels.h"
#include "app/window/panels/table.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>

namespace regraft::app {
namespace {

QWidget* makeSuggestions(Commands& commands) {
    Workspace& workspace = commands.workspace();
    const std::vector<NameSuggestion>& suggestions = workspace.results.suggestions();
    auto* model = new TableModel(
        {{QObject::tr("Left name"), [&](std::size_t at) { return fromUtf8(suggestions[at].left); }},
         {QObject::tr("Right name"),
          [&](std::size_t at) { return fromUtf8(suggestions[at].right); }}},
        &commands.window());
    model->setTooltips([&](std::size_t at) {
        return QStringList{fromUtf8(suggestions[at].left), fromUtf8(suggestions[at].right),
                           asSentence(translated(suggestions[at].reason))}
            .join(u'\n');
    });
    auto* view = new TableView(model, "suggestions", QObject::tr("Likely matches"));
    view->setSelectionMode(QAbstractItemView::ExtendedSelection);

    const auto accept = [&](const std::function<bool(int)>& isChosen) {
        Renaming renaming;
        for (int row = 0; row < std::ssize(suggestions); ++row)
            if (isChosen(row))
                renaming[matchingKey(suggestions[row].right)] = suggestions[row].left;
        workspace.document.change(QObject::tr("Match names"),
                                  [&](State& state) { state.rename(renaming); });
    };
    auto* acceptChosen = new QAction(QObject::tr("The right tree takes the left name"), view);
    acceptChosen->setObjectName("accept");
    acceptChosen->setEnabled(false);
    auto* acceptAll = new QAction(acceptChosen->text(), view);
    acceptAll->setObjectName("accept-all");
    QObject::connect(acceptChosen, &QAction::triggered, view, [accept, view] {
        accept([view](int row) { return view->selectionModel()->isRowSelected(row); });
    });
    QObject::connect(acceptAll, &QAction::triggered, view,
                     [accept] { accept([](int) { return true; }); });
    QObject::connect(
        view->selectionModel(), &QItemSelectionModel::selectionChanged, view,
        [acceptChosen, view] { acceptChosen->setEnabled(view->selectionModel()->hasSelection()); });

    QLabel* heading = plainLabel(QObject::tr("Likely matches. None is used until you accept it."));
    heading->setWordWrap(true);
    heading->setMargin(8);
    QWidget* section = panelWith({heading, view}, {{QObject::tr("Accept"), acceptChosen},
                                                   {QObject::tr("Accept all"), acceptAll}});
    const auto adopt = [&suggestions, model, section, acceptChosen] {
        model->reset([&] { return suggestions.size(); });
        acceptChosen->setEnabled(false);
        section->setHidden(suggestions.empty());
    };
    QObject::connect(&workspace.results, &Results::suggestionsChanged, section, adopt);
    QMetaObject::invokeMethod(section, adopt, Qt::QueuedConnection); // Once it has a parent.
    return section;
}

QWidget* makeUnmatched(Commands& commands) {
    const auto shown = std::make_shared<std::shared_ptr<const Matching>>();
    const auto sideAndName = [shown](std::size_t at) {
        const Sides<std::vector<std::string>>& names = (*shown)->unmatched;
        return at < names.left.size()
                   ? std::pair(QObject::tr("Left only"), fromUtf8(names.left[at]))
                   : std::pair(QObject::tr("Right only"),
                               fromUtf8(names.right[at - names.left.size()]));
    };
    auto* model = new TableModel(
        {{QObject::tr("Name left out"),
          [sideAndName](std::size_t at) { return sideAndName(at).second; }},
         {QObject::tr("Where"), [sideAndName](std::size_t at) { return sideAndName(at).first; }}},
        &commands.window());
    auto* view = new TableView(model, "unmatched", QObject::tr("Names in one tree only"));
    view->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Interactive);
    commands.onChange([=, &results = commands.workspace().results] {
        if (*shown != results.analysis().matching)
            model->reset([&] {
                *shown = results.analysis().matching;
                return *shown ? (*shown)->unmatched.left.size() + (*shown)->unmatched.right.size()
                              : 0;
            });
        view->setPlaceholder(*shown ? QObject::tr("Both trees have the same names.") : QString());
    });
    return view;
}

} // namespace

QWidget* makeTaxaPanel(Commands& commands) {
    QAction* greyed = commands["show-unmatched"];
    auto* showGreyed = new QCheckBox(QObject::tr("Show them in grey in the trees"));
    auto* padded = new QWidget;
    auto* padding = new QHBoxLayout(padded);
    padding->setContentsMargins(8, 8, 8, 0);
    padding->addWidget(showGreyed);
    QObject::connect(showGreyed, &QCheckBox::clicked, greyed, &QAction::trigger);
    commands.onChange([showGreyed, greyed] {
        showGreyed->setChecked(greyed->isChecked());
        showGreyed->setEnabled(greyed->isEnabled());
    });
    return panelWith({makeSuggestions(commands), makeUnmatched(commands), padded},
                     {{QObject::tr("Rename from a table…"), commands["load-renaming"]},
                      {QObject::tr("Restore"), commands["clear-renaming"]}});
}

} // namespace regraft::app
