#include "app/window/dialogs/tree_picker.h"

#include "app/figure/words.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace regraft::app {
namespace {

/// With nothing open on the other side, the trees are measured against the one on this side.
Side referenceSide(const State& state, Side side) {
    return state.trees[opposite(side)].tree.empty() ? side : opposite(side);
}

} // namespace

TreePicker::TreePicker(Workspace& workspace, Side side, QWidget* parent)
    : QDialog(parent), workspace_(workspace), side_(side), model_(new TableModel(columns(), this)),
      view_(new TableView(model_, "trees", tr("Trees in the file"))) {
    const State& state = workspace.state();
    const OpenTree& open = state.trees[side];
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Trees in %1").arg(open.fileName));
    resize(640, 480);
    view_->setFrameShape(QFrame::StyledPanel);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    for (const Side target : bothSides) {
        QPushButton* button = buttons->addButton(target == Side::Left ? tr("Show on the left")
                                                                      : tr("Show on the right"),
                                                 QDialogButtonBox::ActionRole);
        button->setObjectName(target == Side::Left ? "use-left" : "use-right");

        connect(button, &QPushButton::clicked, this, [this, target] { choose(target); });
    }
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(view_, &QTableView::doubleClicked, this,
            [this] { choose(opposite(referenceSide(workspace_.state(), side_))); });

    QLabel* heading =
        plainLabel(tr("Distances to %1").arg(state.trees[referenceSide(state, side)].title));
    heading->setWordWrap(true);
    auto* column = new QVBoxLayout(this);
    column->addWidget(heading);
    column->addWidget(view_);
    column->addWidget(buttons);
    findChild<QPushButton*>(referenceSide(state, side) == Side::Right ? "use-left" : "use-right")
        ->setDefault(true);

    collecting_.setInterval(150);
    connect(&collecting_, &QTimer::timeout, this, &TreePicker::collect);
    connect(&jobs_, &JobQueue::failed, this,
            [heading](const Failure& failure) { heading->setText(failure.text()); });
    if (open.file)
        list(*open.file);
    else
        jobs_.start(
            [path = open.path](const Progress& progress) {
                return TreeFile::open(nativePath(path), progress);
            },
            [this](const TreeFile& file) { list(file); });
}

std::vector<TableModel::Column> TreePicker::columns() const {
    const auto measure = [this](const QString& title, double (*value)(const TreeDistance&)) {
        const auto number = [this, value](std::size_t at) {
            return at < distances_.size() && !distances_[at].problem ? value(distances_[at])
                                                                     : std::nan("");
        };
        return TableModel::Column{
            title, [number](std::size_t at) { return shownNumber(number(at)); }, number};
    };
    return {{tr("Tree"), [](std::size_t at) { return QString::number(at + 1); },
             [](std::size_t at) { return static_cast<double>(at); }},
            {tr("Name"),
             [this](std::size_t at) {
                 if (at < distances_.size() && distances_[at].problem)
                     return asSentence(translated(distances_[at].problem->cause()));
                 return fromUtf8(file_->treeName(at));
             }},
            measure(tr("Common taxa"),
                    [](const TreeDistance& row) -> double { return row.commonLeaves; }),
            measure(tr("RF"), [](const TreeDistance& row) -> double { return row.rf; }),
            measure(tr("RF (%)"), [](const TreeDistance& row) {
                return std::round(1000 * row.rfNormalized) / 10;
            })};
}

void TreePicker::list(const TreeFile& file) {
    model_->reset([&] { return file_.emplace(file).treeCount(); });
    view_->setCurrentIndex(
        model_->index(static_cast<int>(workspace_.state().trees[side_].index), 0));
    collecting_.start();
    jobs_.start(
        [state = workspace_.state(), side = side_, file, inbox = inbox_](const Progress& progress) {
            distancesToEachTree(
                state.trees[referenceSide(state, side)].tree, file, side, state.preparation(),
                [&](const TreeDistance& row) {
                    const std::scoped_lock lock(inbox->mutex);
                    inbox->rows.push_back(row);
                },
                progress);
            return true;
        },
        [this](bool) {
            collecting_.stop();
            collect();
        });
}

void TreePicker::collect() {
    {
        const std::scoped_lock lock(inbox_->mutex);
        std::ranges::move(inbox_->rows, std::back_inserter(distances_));
        inbox_->rows.clear();
    }
    model_->refresh();
}

void TreePicker::choose(Side side) {
    if (!view_->currentIndex().isValid())
        return;
    workspace_.files.chooseTree(side_, model_->record(view_->currentIndex().row()), side);
    accept();
}

} // namespace regraft::app
