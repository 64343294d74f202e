#include "app/figure/words.h"
#include "app/window/appearance.h"
#include "app/window/bars/bars.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QSlider>
#include <QToolButton>

namespace regraft::app {
namespace {

class PlayerBar : public QWidget {
public:
    PlayerBar(Commands& commands, const Results& results, Player& player)
        : commands_(commands), results_(results), player_(player) {
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(8, 4, 8, 4);
        row->setSpacing(2);
        for (const char* name : {"first", "back", "play", "forward", "last"}) {
            QToolButton* button = actionButton(commands[name]);
            button->setObjectName(QString(name) + "-button");
            commands[name]->setIconVisibleInMenu(false);
            row->addWidget(button);
        }
        auto* play = findChild<QToolButton*>("play-button");
        play->setAutoRaise(false);
        play->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        play->setMinimumWidth(fontMetrics().averageCharWidth() * 14);

        slider_->setObjectName("position");
        slider_->setAccessibleName(QObject::tr("Step"));
        slider_->setFocusPolicy(Qt::TabFocus);
        slider_->setPageStep(1);
        position_->setObjectName("position-label");
        speed_->setObjectName("speed");
        speed_->setAccessibleName(QObject::tr("Speed"));
        speed_->setToolTip(speed_->accessibleName());
        speed_->setFocusPolicy(Qt::TabFocus);
        for (const double speed : {0.25, 0.5, 1.0, 2.0, 4.0, 8.0})
            speed_->addItem(shownNumber(speed) + u'×', speed);
        row->addSpacing(10);
        row->addWidget(slider_, 1);
        row->addSpacing(10);
        row->addWidget(position_);
        row->addWidget(makeChooser(commands, QObject::tr("The kind of plan"),
                                   {commands["stt"], commands["spr"], commands["nni"]}));
        cost_->setObjectName("cost");
        cost_->setForegroundRole(QPalette::PlaceholderText);
        cost_->setContentsMargins(6, 0, 12, 0);
        row->addWidget(cost_);
        row->addWidget(speed_);

        connect(slider_, &QSlider::valueChanged, this, [this](int step) { player_.jumpTo(step); });
        connect(speed_, &QComboBox::currentIndexChanged, this,
                [this] { player_.setSpeed(speed_->currentData().toDouble()); });
        commands.onChange([this] { follow(); });
        paintIcons();
    }

protected:
    void changeEvent(QEvent* event) override {
        if (event->type() == QEvent::PaletteChange)
            paintIcons();
    }

private:
    QString positionText(std::size_t step) const {
        if (player_.stepCount() == 0)
            return {};
        return (player_.plan().plan->operation == Operation::Spr ? QObject::tr("move %1 of %2")
                                                                 : QObject::tr("step %1 of %2"))
            .arg(shownNumber(static_cast<double>(step)),
                 shownNumber(static_cast<double>(player_.stepCount())));
    }

    void showCost() {
        const std::shared_ptr<const Plan>& plan = results_.plan().plan;
        const QString verdict = plan                    ? planVerdict(*plan)
                                : results_.isPlanning() ? QObject::tr("planning…")
                                                        : QObject::tr("no plan");
        cost_->setText(!results_.hasComparison()     ? QString()
                       : results_.analysis().grouped ? QObject::tr("whole trees: %1").arg(verdict)
                                                     : verdict);
        cost_->setToolTip(plan ? plainTooltip(planClaims(*plan)) : QString());
    }

    void follow() {
        showCost();
        const QSignalBlocker quietSlider(slider_);
        const QSignalBlocker quietSpeed(speed_);
        slider_->setEnabled(player_.stepCount() > 0);
        slider_->setRange(0, static_cast<int>(player_.stepCount()));
        slider_->setValue(static_cast<int>(player_.step()));
        speed_->setCurrentIndex(speed_->findData(player_.speed()));
        // As wide as at the end, so that the slider keeps its length.
        position_->setFixedWidth(
            fontMetrics().horizontalAdvance(positionText(player_.stepCount()) + "000"));
        position_->setText(positionText(std::min(player_.step(), player_.stepCount())));
        if (std::exchange(showsPause_, player_.isPlaying()) != showsPause_)
            paintIcons();
    }

    void paintIcons() {
        for (const auto& [name, symbol] : {std::pair{"first", Symbol::First},
                                           {"back", Symbol::Back},
                                           {"play", showsPause_ ? Symbol::Pause : Symbol::Play},
                                           {"forward", Symbol::Forward},
                                           {"last", Symbol::Last}})
            commands_[name]->setIcon(
                symbolIcon(symbol, palette().color(QPalette::Active, QPalette::ButtonText)));
    }

    Commands& commands_;
    const Results& results_;
    Player& player_;
    QSlider* slider_ = new QSlider(Qt::Horizontal);
    QLabel* position_ = plainLabel();
    QLabel* cost_ = new ElidedLabel;
    QComboBox* speed_ = new QComboBox;
    bool showsPause_ = false;
};

} // namespace

QWidget* makePlayerBar(Commands& commands, const Results& results, Player& player) {
    return new PlayerBar(commands, results, player);
}

} // namespace regraft::app
