#include "app/window/dialogs/tree_picker.h"

#include "app/figure/export.h"
#include "app/figure/set_plots.h"
#include "app/figure/words.h"
#include "app/window/opener.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

namespace regraft::app {

TreePicker::TreePicker(Document& document, Files& files, Side side, QWidget* parent)
    : QDialog(parent), document_(document), files_(files), side_(side),
      survey_(document.state(), side),
      referenceTitle_(document.state().trees[survey_.referenceSide()].title),
      model_(new TableModel(columns(), this)),
      view_(new TableView(model_, "trees", tr("Trees in the file"))),
      trace_(new PlotView("trace", tr("Along the file"))), map_(new PlotView("map", tr("Map"))),
      tabs_(new QTabWidget), progress_(new QProgressBar) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Trees in %1").arg(document.state().trees[side].fileName));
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
            if (document_.state().trees[side_].set == survey_.source())
                files_.chooseTree(side_, tree, usualSide());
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

    followSurvey(heading);
}

void TreePicker::followSurvey(QLabel* heading) {
    connect(&survey_, &SetSurvey::opened, this, [this] {
        model_->reset([&] { return survey_.set()->size(); });
        view_->setCurrentIndex(
            model_->index(static_cast<int>(document_.state().trees[side_].index), 0));
        startMap();
    });
    connect(&survey_, &SetSurvey::distancesChanged, this, &TreePicker::showDistances);
    connect(&survey_, &SetSurvey::progressed, this, &TreePicker::showProgress);
    connect(&survey_, &SetSurvey::failed, this, [this, heading](const Failure& failure) {
        heading->setText(failure.text());
        for (PlotView* plot : {trace_, map_})
            plot->setText(failure.text());
    });
    connect(&survey_, &SetSurvey::mapped, map_, &PlotView::setPlot);
    connect(&survey_, &SetSurvey::mapFailed, this,
            [this](const Failure& failure) { map_->setText(asSentence(failure.text())); });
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
    QSpinBox* burnIn = addPercent("burn-in", tr("Burn-in"), 0, 99, document_.state().burnInPercent);
    burnIn->setToolTip(tr(
        "The first trees of each file take no part in the map, the consensus or the concordance"));
    connect(burnIn, &QSpinBox::valueChanged, this, [this](int percent) {
        document_.change(
            tr("Burn-in"), [percent](State& state) { state.burnInPercent = percent; },
            Document::Kind::Drag);
        showDistances();
        startMap();
    });
    row->addStretch();
    QSpinBox* threshold = addPercent("threshold", tr("Majority"), 50, 100, 50);
    threshold->setToolTip(
        tr("It has the edges of more than half of the trees, and of at least this share"));
    for (const Side target : bothSides) {
        auto* button = new QPushButton(target == Side::Left ? tr("Consensus on the left")
                                                            : tr("Consensus on the right"));
        button->setObjectName(QStringLiteral("consensus-") + sideName(target));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, target, threshold] {
            files_.useConsensus(side_, threshold->value(), target);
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
    QPushButton* central =
        buttons->addButton(tr("Most central tree"), QDialogButtonBox::ActionRole);
    central->setObjectName("use-central");
    central->setAutoDefault(false);
    central->setToolTip(tr("Shows the tree that is nearest to the others. Unlike a consensus, this "
                           "needs no taxa that all trees have."));
    connect(central, &QPushButton::clicked, this, [this] {
        files_.useCentralTree(side_, usualSide());
        accept();
    });

    auto* exports = new QPushButton(tr("Export"));
    exports->setAutoDefault(false);
    exports->setMenu(new QMenu(exports));
    QAction* plot = exports->menu()->addAction(tr("This plot…"), this, &TreePicker::exportPlot);
    plot->setObjectName("export-plot");
    connect(exports->menu(), &QMenu::aboutToShow, this, [this, plot] {
        const auto* shown = qobject_cast<PlotView*>(tabs_->currentWidget());
        plot->setEnabled(shown != nullptr && !shown->plot().points.empty() &&
                         (shown == map_ || !survey_.isMeasuring()));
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
            return at < survey_.distances().size() && !survey_.distances()[at].problem
                       ? value(survey_.distances()[at])
                       : std::nan("");
        };
        return TableModel::Column{
            title, [number](std::size_t at) { return shownNumber(number(at)); }, number};
    };
    return {{tr("Tree"), [](std::size_t at) { return QString::number(at + 1); },
             [](std::size_t at) { return static_cast<double>(at); }},
            {tr("Name"),
             [this](std::size_t at) {
                 if (at < survey_.distances().size() && survey_.distances()[at].problem)
                     return asSentence(translated(survey_.distances()[at].problem->cause()));
                 return fromUtf8(survey_.set()->treeName(at));
             }},
            measure(tr("Common taxa"),
                    [](const TreeDistance& row) -> double { return row.commonLeaves; }),
            measure(tr("RF"), [](const TreeDistance& row) -> double { return row.rf; }),
            measure(tr("RF (%)"), [](const TreeDistance& row) {
                return std::round(1000 * row.rfNormalized) / 10;
            })};
}

void TreePicker::showDistances() {
    model_->refresh();
    if (!survey_.distances().empty())
        trace_->setPlot(plotAlongSet(survey_.distances(), *survey_.set(),
                                     document_.state().burnInPercent, referenceTitle_));
}

void TreePicker::showProgress() {
    progress_->setVisible(survey_.isBusy());
    progress_->setValue(qRound(100 * survey_.fraction()));
}

void TreePicker::startMap() {
    const State& state = document_.state();
    if (tabs_->currentWidget() == map_ && survey_.startMap(state.inputs().setOptions(side_)))
        map_->setText(tr("Comparing…"));
}

void TreePicker::exportPlot() {
    const auto* shown = qobject_cast<PlotView*>(tabs_->currentWidget());
    const std::vector<FormatTraits> formats = figureFormats(&FormatTraits::holdsPicture);
    QStringList filters;
    for (const FormatTraits& format : formats)
        filters << format.dialogFilter();
    askWhereToSave(
        *this, tr("Export the plot"), tr("plot"), filters,
        [this, formats, plot = shown->plot()](const QString& path, qsizetype filter) {
            const FigureFormat format =
                figureFormatOf(path).value_or(formats[std::max<qsizetype>(filter, 0)].format);
            files_.write(path, [plot, format, style = document_.state().style](const Progress&) {
                const double width = style.widthMm * pointsPerMm;
                return exportSketch(plot.sketch(Theme::forPage(style),
                                                {width, width * (plot.isMap ? 0.8 : 0.55)},
                                                std::nullopt),
                                    format, style.dpi);
            });
        });
}

void TreePicker::exportDistances() {
    const State& state = document_.state();
    saveTable(*parentWidget(), files_, tr("distances"),
              [source = survey_.source(), options = state.inputs().setOptions(side_)](
                  const Progress& progress) { return distanceTable(*source, options, progress); });
    accept(); // The window has the progress, and Cancel.
}

void TreePicker::choose(Side side) {
    if (!view_->currentIndex().isValid())
        return;
    files_.chooseTree(side_, model_->record(view_->currentIndex().row()), side);
    accept();
}

} // namespace regraft::app
