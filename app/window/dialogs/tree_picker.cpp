#include "app/window/dialogs/tree_picker.h"

#include "app/figure/export.h"
#include "app/figure/set_plots.h"
#include "app/figure/words.h"
#include "app/window/opener.h"
#include "app/window/widgets.h"
#include "engine/sets/distance_matrix.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

namespace regraft::app {
namespace {

/// With nothing open on the other side, the trees are measured against the one on this side.
Side referenceSide(const State& state, Side side) {
    return state.trees[opposite(side)].tree.empty() ? side : opposite(side);
}

} // namespace

TreePicker::TreePicker(Workspace& workspace, Side side, QWidget* parent)
    : QDialog(parent), workspace_(workspace), side_(side),
      referenceSide_(referenceSide(workspace.state(), side)),
      referenceTitle_(workspace.state().trees[referenceSide_].title),
      source_(workspace.state().trees[side].set), model_(new TableModel(columns(), this)),
      view_(new TableView(model_, "trees", tr("Trees in the file"))),
      trace_(new PlotView("trace", tr("Along the file"))), map_(new PlotView("map", tr("Map"))),
      tabs_(new QTabWidget), progress_(new QProgressBar) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Trees in %1").arg(workspace.state().trees[side].fileName));
    resize(720, 520);
    QLabel* heading = plainLabel(tr("Distances to %1").arg(referenceTitle_));
    heading->setWordWrap(true);
    auto* list = new QWidget;
    auto* listColumn = new QVBoxLayout(list);
    listColumn->addWidget(heading);
    listColumn->addWidget(view_);
    tabs_->setObjectName("picker-views");
    tabs_->addTab(list, tr("List"));
    for (PlotView* plot : {trace_, map_}) {
        tabs_->addTab(plot, plot->accessibleName());
        plot->setText(tr("Comparing…"));
        connect(plot, &PlotView::chosen, this, [this](std::size_t tree) {
            for (int row = 0; row < model_->rowCount(); ++row)
                if (model_->record(row) == tree)
                    view_->setCurrentIndex(model_->index(row, 0));
            if (workspace_.state().trees[side_].set == source_)
                workspace_.files.chooseTree(side_, tree, usualSide());
        });
    }
    connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                for (PlotView* plot : {trace_, map_})
                    plot->setMarked(current.isValid() ? std::optional(model_->record(current.row()))
                                                      : std::nullopt);
            });
    connect(view_, &QTableView::doubleClicked, this, [this] { choose(usualSide()); });
    connect(tabs_, &QTabWidget::currentChanged, this, &TreePicker::startMap);

    auto* column = new QVBoxLayout(this);
    column->addWidget(tabs_, 1);
    column->addWidget(makeConsensusControls());
    column->addWidget(makeButtons());
    findChild<QPushButton*>(usualSide() == Side::Left ? "use-left" : "use-right")->setDefault(true);

    collecting_.setInterval(150);
    connect(&collecting_, &QTimer::timeout, this, &TreePicker::collect);
    connect(&jobs_, &JobQueue::failed, this, [this, heading](const Failure& failure) {
        heading->setText(failure.text());
        for (PlotView* plot : {trace_, map_})
            plot->setText(failure.text());
    });
    connect(&mapping_, &JobQueue::failed, this,
            [this](const Failure& failure) { map_->setText(asSentence(failure.text())); });
    for (const JobQueue* jobs : {&jobs_, &mapping_})
        connect(jobs, &JobQueue::busyChanged, this, &TreePicker::showProgress);
    jobs_.start([source = source_](const Progress& progress) { return &source->trees(progress); },
                [this](const TreeSet* set) {
                    set_ = set;
                    this->list();
                    startMap();
                });
}

QWidget* TreePicker::makeConsensusControls() {
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins({});
    const auto addPercent = [row](const char* name, const QString& text, int least, int most,
                                  double value) {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setAccessibleName(text);
        box->setRange(least, most);
        box->setSingleStep(5);
        box->setSuffix(QStringLiteral("%"));
        box->setKeyboardTracking(false);
        box->setValue(qRound(value));
        row->addWidget(plainLabel(text));
        row->addWidget(box);
        return box;
    };
    QSpinBox* burnIn =
        addPercent("burn-in", tr("Burn-in"), 0, 99, workspace_.state().burnInPercent);
    burnIn->setToolTip(tr(
        "The first trees of each file take no part in the map, the consensus or the concordance"));
    connect(burnIn, &QSpinBox::valueChanged, this, [this](int percent) {
        workspace_.document.change(
            tr("Burn-in"), [percent](State& state) { state.burnInPercent = percent; },
            Document::Kind::Drag);
        collect();
        startMap();
    });
    row->addStretch();
    QSpinBox* threshold = addPercent("threshold", tr("Consensus at"), 50, 100, 50);
    threshold->setToolTip(
        tr("It has the edges of more than half of the trees, and of at least this share"));
    for (const Side target : bothSides) {
        auto* button =
            new QPushButton(target == Side::Left ? tr("To the left") : tr("To the right"));
        button->setObjectName(QStringLiteral("consensus-") + sideName(target));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, target, threshold] {
            workspace_.files.useConsensus(side_, threshold->value(), target);
            accept();
        });
        row->addWidget(button);
    }
    return controls;
}

QWidget* TreePicker::makeButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    for (const Side target : bothSides) {
        QPushButton* button = buttons->addButton(target == Side::Left ? tr("Show on the left")
                                                                      : tr("Show on the right"),
                                                 QDialogButtonBox::ActionRole);
        button->setObjectName(target == Side::Left ? "use-left" : "use-right");
        connect(button, &QPushButton::clicked, this, [this, target] { choose(target); });
    }
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* exports = new QPushButton(tr("Export"));
    exports->setAutoDefault(false);
    exports->setMenu(new QMenu(exports));
    QAction* plot = exports->menu()->addAction(tr("This plot…"), this, &TreePicker::exportPlot);
    plot->setObjectName("export-plot");
    connect(exports->menu(), &QMenu::aboutToShow, this, [this, plot] {
        const auto* shown = qobject_cast<PlotView*>(tabs_->currentWidget());
        plot->setEnabled(shown != nullptr && !shown->plot().points.empty() &&
                         (shown == map_ || !jobs_.isBusy()));
    });
    exports->menu()
        ->addAction(tr("All pairwise distances…"), this, &TreePicker::exportDistances)
        ->setObjectName("export-distances");

    progress_->setAccessibleName(tr("Progress"));
    progress_->setTextVisible(false);
    progress_->setFixedSize(120, 10);
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(exports);
    row->addWidget(progress_);
    row->addWidget(buttons, 1);
    return bar;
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
                 return fromUtf8(set_->treeName(at));
             }},
            measure(tr("Common taxa"),
                    [](const TreeDistance& row) -> double { return row.commonLeaves; }),
            measure(tr("RF"), [](const TreeDistance& row) -> double { return row.rf; }),
            measure(tr("RF (%)"), [](const TreeDistance& row) {
                return std::round(1000 * row.rfNormalized) / 10;
            })};
}

void TreePicker::list() {
    model_->reset([&] { return set_->size(); });
    view_->setCurrentIndex(
        model_->index(static_cast<int>(workspace_.state().trees[side_].index), 0));
    State pair = workspace_.state();
    pair.overview = false;
    jobs_.start(
        [state = pair, side = side_, reference = referenceSide_, source = source_,
         inbox = inbox_](const Progress& progress) {
            distancesToEachTree(
                state.trees[reference].tree, source->trees(progress), side, state.preparation(),
                [&](const TreeDistance& row) {
                    const std::scoped_lock lock(inbox->mutex);
                    inbox->rows.push_back(row);
                },
                progress);
            return true;
        },
        [this](bool) { collect(); });
}

void TreePicker::collect() {
    {
        const std::scoped_lock lock(inbox_->mutex);
        std::ranges::move(inbox_->rows, std::back_inserter(distances_));
        inbox_->rows.clear();
    }
    model_->refresh();
    if (!distances_.empty())
        trace_->setPlot(
            plotAlongSet(distances_, *set_, workspace_.state().burnInPercent, referenceTitle_));
    showProgress();
}

void TreePicker::showProgress() {
    const bool busy = jobs_.isBusy() || mapping_.isBusy();
    progress_->setVisible(busy);
    progress_->setValue(qRound(100 * (mapping_.isBusy() ? mapping_ : jobs_).fraction()));
    if (busy != collecting_.isActive())
        busy ? collecting_.start() : collecting_.stop();
}

void TreePicker::startMap() {
    const SetOptions options = workspace_.state().setOptions(side_, workspace_.state().renaming);
    if (tabs_->currentWidget() != map_ || set_ == nullptr ||
        std::exchange(mappedWith_, options) == options)
        return;
    map_->setText(tr("Comparing…"));
    mapping_.start(
        [source = source_, options](const Progress& progress) {
            constexpr std::size_t mostTrees = 600; // The eigenvectors take cubic time.
            const TreeSet& set = source->trees(progress);
            return plotOfMap(mapOfTrees(set, options, mostTrees, progress), set.size());
        },
        [this](ScatterPlot plot) { map_->setPlot(std::move(plot)); });
}

void TreePicker::exportPlot() {
    const auto* shown = qobject_cast<PlotView*>(tabs_->currentWidget());
    askWhereToSave(
        *this, tr("Export the plot"), tr("plot"), {"SVG (*.svg)", "PDF (*.pdf)", "PNG (*.png)"},
        [this, plot = shown->plot()](const QString& path, qsizetype filter) {
            const FigureFormat format = figureFormatOf(path).value_or(
                static_cast<FigureFormat>(std::max<qsizetype>(filter, 0)));
            workspace_.files.write(
                path, [plot, format, style = workspace_.state().style](const Progress&) {
                    const double width = style.widthMm * pointsPerMm;
                    return exportSketch(plot.sketch(Theme::forPage(style),
                                                    {width, width * (plot.isMap ? 0.8 : 0.55)},
                                                    std::nullopt),
                                        format, style.dpi);
                });
        });
}

void TreePicker::exportDistances() {
    const State& state = workspace_.state();
    saveTable(*parentWidget(), workspace_.files, tr("distances"),
              [source = source_,
               options = state.setOptions(side_, state.renaming)](const Progress& progress) {
                  const TreeSet& set = source->trees(progress);
                  std::string table;
                  DistanceMatrix(set, set.afterBurnIn(options.burnInPercent), options, progress)
                      .writeTsv([&](std::string_view line) { table += line; }, progress);
                  return table;
              });
    accept(); // The window has the progress, and Cancel.
}

void TreePicker::choose(Side side) {
    if (!view_->currentIndex().isValid())
        return;
    workspace_.files.chooseTree(side_, model_->record(view_->currentIndex().row()), side);
    accept();
}

} // namespace regraft::app
