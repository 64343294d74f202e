#include "app/window/dialogs/table_dialog.h"

#include "app/figure/words.h"
#include "app/window/panels/table.h"
#include "app/window/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace regraft::app {
namespace {

class TableDialog : public QDialog {
public:
    TableDialog(LastTraits last, Files& files, QWidget& window)
        : QDialog(&window), last_(std::move(last)) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("table-dialog");
        setWindowTitle(shownFileName(last_.source.path));
        const TableChoices& choices = last_.source.choices;
        column_->setObjectName("names-column");
        column_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        for (const std::string& heading : last_.outcome.headings)
            column_->addItem(shownName(heading));
        column_->setCurrentIndex(static_cast<int>(last_.outcome.nameColumn));
        form_->addRow(QObject::tr("Column with the leaves' names"), column_);
        header_ =
            addSwitch("header", QObject::tr("The table has a header"), last_.outcome.hasHeader);
        lineages_ = addSwitch("split-lineages", QObject::tr("Split lineages into ranks"),
                              choices.splitsLineages);
        colours_ = addSwitch("table-colours", QObject::tr("Use the table's own colours"),
                             choices.takesColours);
        punctuation_ =
            addSwitch("punctuation", QObject::tr("Match names that differ only in punctuation"),
                      choices.likeness != NameLikeness::Exact);
        if (!last_.outcome.likelyRows.empty())
            addLikelyRows();
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        form_->addRow(buttons);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(this, &QDialog::accepted, &files, [this, &files] { files.rereadTraits(chosen()); });
    }

private:
    QCheckBox* addSwitch(const char* name, const QString& text, bool isOn) {
        auto* box = new QCheckBox(text);
        box->setObjectName(name);
        box->setChecked(isOn);
        form_->addRow(box);
        return box;
    }

    void addLikelyRows() {
        const std::vector<NameSuggestion>& pairs = last_.outcome.likelyRows;
        auto* model = new TableModel(
            {{QObject::tr("Leaf"), [&pairs](std::size_t at) { return shownName(pairs[at].left); }},
             {QObject::tr("Name in the table"),
              [&pairs](std::size_t at) { return shownName(pairs[at].right); }}},
            this);
        model->setTooltips(
            [&pairs](std::size_t at) { return asSentence(translated(pairs[at].reason)); });
        pairs_ = new TableView(model, "likely-rows", QObject::tr("Likely matches"));
        pairs_->setSelectionMode(QAbstractItemView::MultiSelection);
        model->reset([&] { return pairs.size(); });
        pairs_->selectAll();
        for (int row = 0; row < model->rowCount(); ++row)
            if (last_.source.choices.refusedLeaves.contains(pairs[model->record(row)].left))
                pairs_->selectionModel()->select(model->index(row, 0),
                                                 QItemSelectionModel::Deselect |
                                                     QItemSelectionModel::Rows);
        likely_ =
            addSwitch("likely", QObject::tr("Match the selected pairs too; a click leaves one out"),
                      last_.outcome.doubt || last_.source.choices.likeness == NameLikeness::Likely);
        pairs_->setEnabled(likely_->isChecked());
        connect(likely_, &QCheckBox::toggled, pairs_, &QWidget::setEnabled);
        form_->addRow(pairs_);
        resize(560, 480);
    }

    TableChoices chosen() const {
        TableChoices choices = last_.source.choices;
        const bool hasOtherColumn =
            column_->currentIndex() != static_cast<int>(last_.outcome.nameColumn);
        if (hasOtherColumn)
            choices.namesColumn = std::to_string(column_->currentIndex() + 1);
        if (header_->isChecked() != last_.outcome.hasHeader)
            choices.hasHeader = header_->isChecked();
        choices.splitsLineages = lineages_->isChecked();
        choices.takesColours = colours_->isChecked();
        // The pairs of another column have not been seen yet.
        choices.likeness = likely_ != nullptr && likely_->isChecked() && !hasOtherColumn
                               ? NameLikeness::Likely
                           : punctuation_->isChecked() ? NameLikeness::Punctuation
                                                       : NameLikeness::Exact;
        choices.refusedLeaves.clear();
        for (int row = 0; pairs_ != nullptr && row < pairs_->model()->rowCount(); ++row)
            if (!pairs_->selectionModel()->isRowSelected(row))
                choices.refusedLeaves.insert(last_.outcome.likelyRows[row].left);
        return choices;
    }

    LastTraits last_;
    QFormLayout* form_ = new QFormLayout(this);
    QComboBox* column_ = new QComboBox;
    QCheckBox* header_ = nullptr;
    QCheckBox* lineages_ = nullptr;
    QCheckBox* colours_ = nullptr;
    QCheckBox* punctuation_ = nullptr;
    /// These two are null without likely rows.
    QCheckBox* likely_ = nullptr;
    TableView* pairs_ = nullptr;
};

} // namespace

void showTableDialog(Files& files, QWidget& window) {
    if (const LastTraits* last = files.lastTraits())
        (new TableDialog(*last, files, window))->open();
}

} // namespace regraft::app
