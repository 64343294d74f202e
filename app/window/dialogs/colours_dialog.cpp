#include "app/window/dialogs/colours_dialog.h"

#include "app/figure/theme.h"
#include "app/figure/words.h"
#include "app/window/widgets.h"

#include <QColorDialog>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace regraft::app {
namespace {

class ColoursDialog : public QDialog {
public:
    ColoursDialog(Document& document, const Results& results, QWidget& window)
        : QDialog(&window), document_(document), results_(results) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("colours-dialog");
        setWindowTitle(QObject::tr("Colours"));
        list_->setObjectName("colours");
        list_->setAccessibleName(windowTitle());
        auto* buttons =
            new QDialogButtonBox(QDialogButtonBox::Close | QDialogButtonBox::RestoreDefaults);
        auto* column = new QVBoxLayout(this);
        column->addWidget(plainLabel(QObject::tr("Click a value to choose its colour.")));
        column->addWidget(list_);
        column->addWidget(buttons);
        resize(340, 460);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
                [this] {
                    document_.change(QObject::tr("Colours"),
                                     [](State& state) { state.colours.clear(); });
                });
        connect(list_, &QListWidget::itemClicked, this, &ColoursDialog::askForColour);
        connect(list_, &QListWidget::itemActivated, this, &ColoursDialog::askForColour);
        connect(&results_, &Results::analysisChanged, this, &ColoursDialog::fill);
        fill();
    }

private:
    struct Row {
        QColor colour;
        std::function<void(State&, const std::string& colour)> set;
    };

    void addHeading(const QString& text) {
        auto* item = new QListWidgetItem(text, list_);
        QFont bold = font();
        bold.setBold(true);
        item->setFont(bold);
        item->setFlags(Qt::ItemIsEnabled);
        rows_.emplace_back();
    }

    void addRow(const QString& text, const Row& row) {
        QPixmap swatch(16, 16);
        swatch.fill(row.colour);
        list_->addItem(new QListWidgetItem(swatch, text));
        rows_.push_back(row);
    }

    void addTrait(const TraitColours& colours) {
        if (colours.isRamp)
            return;
        addHeading(translated(colours.title));
        const auto add = [&](const std::string& value, const QColor& colour) {
            addRow(shownName(value), {colour, [key = std::pair(colours.id, value)](
                                                  State& state, const std::string& chosen) {
                                          state.colours[key] = chosen;
                                      }});
        };
        for (const TraitColours::Category& category : colours.categories)
            if (!category.value.empty())
                add(category.value, category.colour);
        for (const std::string& value : colours.commonestPooled)
            add(value, colours.categories.back().colour);
    }

    void fill() {
        const int current = list_->currentRow();
        list_->clear();
        rows_.clear();
        const std::shared_ptr<const FigureData>& picture = results_.analysis().figureData;
        if (!picture)
            return;
        if (!picture->shades.empty())
            addHeading(QObject::tr("Shaded clades"));
        for (std::size_t at = 0; at < picture->shades.size(); ++at)
            addRow(picture->shades[at].label,
                   {picture->shades[at].colour, [at](State& state, const std::string& chosen) {
                        if (at < state.shades.size())
                            state.shades[at].colour = chosen;
                    }});
        if (picture->tips)
            addTrait(*picture->tips);
        for (const TraitColours& strip : picture->strips)
            addTrait(strip);
        list_->setCurrentRow(current);
    }

    void askForColour(QListWidgetItem* item) {
        const Row& row = rows_[list_->row(item)];
        if (!row.set || std::ranges::any_of(findChildren<QColorDialog*>(), &QWidget::isVisible))
            return;
        auto* dialog = new QColorDialog(row.colour, this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &QColorDialog::colorSelected, this,
                [this, set = row.set](const QColor& colour) {
                    document_.change(QObject::tr("Colours"), [&](State& state) {
                        set(state, colour.name().toStdString());
                    });
                });
        dialog->open();
    }

    Document& document_;
    const Results& results_;
    QListWidget* list_ = new QListWidget;
    std::vector<Row> rows_;
};

} // namespace

void showColoursDialog(Document& document, const Results& results, QWidget& window) {
    (new ColoursDialog(document, results, window))->open();
}

} // namespace regraft::app
