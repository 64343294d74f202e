#include "app/window/welcome_page.h"

#include "app/figure/theme.h"
#include "app/figure/words.h"
#include "app/window/appearance.h"
#include "app/window/canvas.h"
#include "app/window/widgets.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace regraft::app {
namespace {

constexpr int pageWidth = 760;

QLabel* heading(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

/// The window takes the drops, by the half that they fall in; this shows where to aim.
class DropTarget : public QWidget {
public:
    /// It takes `canvas` in while its side has the open tree.
    DropTarget(Commands& commands, const Document& document, Canvas* canvas, Side side)
        : document_(document), side_(side) {
        const bool left = side == Side::Left;
        QLabel* state = plainLabel({}, true);
        state->setWordWrap(true);
        state->setAlignment(Qt::AlignCenter);
        auto* open = new QPushButton(QObject::tr("Choose a file…"));
        open->setObjectName(left ? "welcome-left" : "welcome-right");
        open->setAccessibleName(commands[left ? "open-left" : "open-right"]->iconText());
        connect(open, &QPushButton::clicked, commands[left ? "open-left" : "open-right"],
                &QAction::trigger);
        QAction* pickFromOther = commands[left ? "pick-right" : "pick-left"];
        auto* sameFile = new QPushButton(QObject::tr("Another tree of the same file…"));
        connect(sameFile, &QPushButton::clicked, pickFromOther, &QAction::trigger);

        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(20, 20, 20, 20);
        column->setSpacing(10);
        column->addStretch();
        column->addWidget(heading(left ? QObject::tr("Left tree") : QObject::tr("Right tree"), 1.3),
                          0, Qt::AlignCenter);
        column->addWidget(state);
        const int canvasPlace = column->count();
        column->addWidget(open, 0, Qt::AlignCenter);
        column->addWidget(sameFile, 0, Qt::AlignCenter);
        column->addStretch();
        setMinimumHeight(190);
        commands.onChange([=, this] {
            const OpenTree& tree = document_.state().trees[side];
            state->setText(tree.tree.empty()
                               ? QObject::tr("Drop a file here, or paste a tree")
                               : QObject::tr("%1\nLeaves: %2")
                                     .arg(tree.title, shownNumber(tree.tree.leafCount())));
            const bool hasLoneTree = !tree.tree.empty() && !document_.state().hasBothTrees();
            if (hasLoneTree && canvas->parentWidget() != this)
                column->insertWidget(canvasPlace, canvas, 1);
            if (canvas->parentWidget() == this)
                canvas->setVisible(hasLoneTree);
            sameFile->setVisible(tree.tree.empty() && pickFromOther->isEnabled());
            update();
        });
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const State& state = document_.state();
        const bool filled = !state.trees[side_].tree.empty();
        const QColor colour =
            colourNamed(side_ == Side::Left ? state.style.leftColour : state.style.rightColour);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(colour, 1.5, filled ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(faded(colour, filled ? 0.14 : 0.05));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 10, 10);
    }

private:
    const Document& document_;
    Side side_;
};

class TextButton : public QPushButton {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QFont lettering = font();
        lettering.setUnderline(underMouse() || hasFocus());
        QPainter painter(this);
        painter.setFont(lettering);
        painter.setPen(palette().link().color());
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextHideMnemonic, text());
    }
};

void addTextButton(QBoxLayout* column, const QString& text, const std::function<void()>& open) {
    auto* button = new TextButton;
    button->setText(button->fontMetrics().elidedText(text, Qt::ElideMiddle, pageWidth / 2 - 40));
    button->setCursor(Qt::PointingHandCursor);
    QObject::connect(button, &QPushButton::clicked, button, open);
    column->addWidget(button, 0, Qt::AlignHCenter);
}

class RecentList : public QWidget {
public:
    explicit RecentList(Opener& opener) : opener_(opener), column_(new QVBoxLayout(this)) {
        column_->setContentsMargins({});
        column_->setSpacing(2);
        column_->setAlignment(Qt::AlignTop);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        qDeleteAll(findChildren<QWidget*>());
        column_->addWidget(heading(QObject::tr("Recent"), 1), 0, Qt::AlignHCenter);
        const QList<QStringList> recent = recentFiles().mid(0, 5);
        for (const QStringList& paths : recent)
            addTextButton(column_, recentTitle(paths), [this, paths] { opener_.openPaths(paths); });
        if (recent.isEmpty())
            column_->addWidget(plainLabel(QObject::tr("What you open will be listed here."), true),
                               0, Qt::AlignHCenter);
    }

private:
    Opener& opener_;
    QVBoxLayout* column_;
};

} // namespace

QWidget* makeWelcomePage(Commands& commands, Workspace& workspace, Opener& opener) {
    auto* illustrations = new QVBoxLayout;
    illustrations->setSpacing(2);
    illustrations->addWidget(heading(QObject::tr("Try an example"), 1), 0, Qt::AlignHCenter);
    for (const Example& example : examples())
        addTextButton(illustrations, example.title,
                      [&workspace, example] { example.openIn(workspace.files); });

    QLabel* icon = plainLabel();
    icon->setPixmap(programIcon().pixmap(64));
    QLabel* formats = plainLabel(
        QObject::tr("Newick, NEXUS, PhyloXML, NeXML and more, just as your program wrote it"),
        true);
    auto* content = new QWidget;
    content->setFixedWidth(pageWidth);
    auto* grid = new QGridLayout(content);
    grid->setHorizontalSpacing(20);
    grid->setVerticalSpacing(12);
    grid->addWidget(icon, 0, 0, 1, 2, Qt::AlignCenter);
    grid->addWidget(heading(QObject::tr("How do two trees differ?"), 1.8), 1, 0, 1, 2,
                    Qt::AlignCenter);
    grid->addWidget(formats, 2, 0, 1, 2, Qt::AlignCenter);
    auto* canvas = new Canvas(workspace, "lone-tree");
    canvas->setParent(content);
    canvas->setMinimumWidth(0);
    canvas->hide();
    for (const Side side : bothSides)
        grid->addWidget(new DropTarget(commands, workspace.document, canvas, side), 3,
                        static_cast<int>(columnOf(side)));
    grid->addLayout(illustrations, 4, 0, Qt::AlignTop);
    grid->addWidget(new RecentList(opener), 4, 1, Qt::AlignTop);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);

    auto* page = new QWidget;
    page->setObjectName("welcome");
    page->setBackgroundRole(QPalette::Base);
    page->setAutoFillBackground(true);
    auto* centring = new QVBoxLayout(page);
    centring->addWidget(content, 0, Qt::AlignCenter);
    // Once one tree is open, it gets the room.
    commands.onChange([=, &workspace] {
        const bool drawn = !workspace.state().trees.left.tree.empty() ||
                           !workspace.state().trees.right.tree.empty();
        for (QWidget* part : content->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
            part->setHidden(part == canvas ||
                            (drawn && dynamic_cast<DropTarget*>(part) == nullptr));
        content->setMaximumWidth(drawn ? QWIDGETSIZE_MAX : pageWidth);
        centring->setAlignment(content, drawn ? Qt::Alignment() : Qt::AlignCenter);
    });
    return page;
}

} // namespace regraft::app
