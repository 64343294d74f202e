#include "app/figure/words.h"
#include "app/window/panels/panels.h"
#include "app/window/panels/table.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>

namespace regraft::app {
namespace {

QWidget* makeSuggestions(Document& document, const Results& results, QObject* owner) {
    const std::vector<NameSuggestion>& suggestions = results.suggestions();
    auto* model = new TableModel(
        {{QObject::tr("Left name"), [&](std::size_t at) { return fromUtf8(suggestions[at].left); }},
         {QObject::tr("Right name"),
          [&](std::size_t at) { return fromUtf8(suggestions[at].right); }}},
        owner);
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
        document.change(QObject::tr("Match names"), [&](State& state) { state.rename(renaming); });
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
    QObject::connect(&results, &Results::suggestionsChanged, section, adopt);
    QMetaObject::invokeMethod(section, adopt, Qt::QueuedConnection); // Once it has a parent.
    return section;
}

/// The names that take no part in the comparison, and why.
class LeftOut {
public:
    enum Reason { Unmatched, Dropped, ExtraCopy };
    struct Entry {
        const std::string& name;
        Side side;
        Reason reason;
    };

    std::size_t adopt(const Analysis& analysis) {
        matching_ = analysis.matching;
        dropped_ = {analysis.state.trees.left.dropped, analysis.state.trees.right.dropped};
        lists_.clear();
        if (!matching_)
            return 0;
        const Side dropper =
            dropped_.left->size() >= dropped_.right->size() ? Side::Left : Side::Right;
        lists_ = {{&matching_->unmatched.left, Side::Left, Unmatched},
                  {&matching_->unmatched.right, Side::Right, Unmatched},
                  {dropped_[dropper].get(), dropper, Dropped},
                  {&matching_->extraCopies.left, Side::Left, ExtraCopy},
                  {&matching_->extraCopies.right, Side::Right, ExtraCopy}};
        std::size_t count = 0;
        for (const List& list : lists_)
            count += list.names->size();
        return count;
    }

    bool shows(const Analysis& analysis) const { return matching_ == analysis.matching; }

    Entry operator[](std::size_t at) const {
        auto list = lists_.begin();
        for (; at >= list->names->size(); ++list)
            at -= list->names->size();
        return {(*list->names)[at], list->side, list->reason};
    }

private:
    struct List {
        const std::vector<std::string>* names;
        Side side;
        Reason reason;
    };

    std::shared_ptr<const Matching> matching_;
    Sides<std::shared_ptr<const std::vector<std::string>>> dropped_;
    std::vector<List> lists_;
};

QString reasonInWords(const LeftOut::Entry& entry) {
    const bool left = entry.side == Side::Left;
    if (entry.reason == LeftOut::Unmatched)
        return left ? QObject::tr("Left only") : QObject::tr("Right only");
    if (entry.reason == LeftOut::ExtraCopy)
        return left ? QObject::tr("Left copy") : QObject::tr("Right copy");
    return QObject::tr("Set aside");
}

/// `pair` matches a left and a right name that are selected.
QWidget* makeLeftOut(Commands& commands, Document& document, const Results& results,
                     QAction* pair) {
    const auto shown = std::make_shared<LeftOut>();
    auto* model = new TableModel(
        {{QObject::tr("Name left out"),
          [shown](std::size_t at) { return fromUtf8((*shown)[at].name); }},
         {QObject::tr("Why"), [shown](std::size_t at) { return reasonInWords((*shown)[at]); }}},
        &commands.window());
    auto* view = new TableView(model, "unmatched", QObject::tr("Names left out"));
    view->setSelectionMode(QAbstractItemView::MultiSelection);
    view->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Interactive);
    view->horizontalHeader()->resizeSection(1, view->fontMetrics().averageCharWidth() * 17);

    const auto chosen = [view, shown] {
        Sides<std::string> names;
        const QModelIndexList rows = view->selectionModel()->selectedRows();
        for (const QModelIndex& row : rows.size() == 2 ? rows : QModelIndexList())
            if (const LeftOut::Entry entry = (*shown)[row.row()];
                entry.reason == LeftOut::Unmatched)
                names[entry.side] = entry.name;
        return names;
    };
    const auto follow = [pair, chosen] {
        pair->setEnabled(!chosen().left.empty() && !chosen().right.empty());
    };
    QObject::connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, view, follow);
    QObject::connect(pair, &QAction::triggered, view, [chosen, &document] {
        document.change(QObject::tr("Match names"), [names = chosen()](State& state) {
            state.rename({{matchingKey(names.right), names.left}});
        });
    });
    commands.onChange([=, &results] {
        if (!shown->shows(results.analysis()))
            model->reset([&] { return shown->adopt(results.analysis()); });
        view->setPlaceholder(results.analysis().matching
                                 ? QObject::tr("Both trees have the same names.")
                                 : QString());
        follow();
    });
    return view;
}

} // namespace

QWidget* makeTaxaPanel(Commands& commands, Document& document, const Results& results) {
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
    auto* pair =
        new QAction(QObject::tr("Select a left and a right name to make them one taxon"), padded);
    pair->setObjectName("pair");
    return panelWith({makeSuggestions(document, results, &commands.window()),
                      makeLeftOut(commands, document, results, pair), padded},
                     {{QObject::tr("Pair"), pair},
                      {QObject::tr("Rename from a table…"), commands["load-renaming"]},
                      {QObject::tr("Restore"), commands["clear-renaming"]}});
}

} // namespace regraft::app
