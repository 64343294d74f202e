#include "app/window/dialogs/outgroup_dialog.h"

#include "app/figure/words.h"
#include "app/window/bars/search_box.h"
#include "app/window/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace regraft::app {

void askForOutgroup(const Results& results, Navigator& navigator, TreeEdits& edits,
                    QWidget& window) {
    auto* dialog = new QDialog(&window);
    dialog->setObjectName("outgroup-dialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(QObject::tr("Root on outgroup"));
    QLabel* heading = plainLabel(QObject::tr("The names of the outgroup, one on each line:"));
    auto* names = new QPlainTextEdit;
    names->setObjectName("names");
    names->setAccessibleName(heading->text());
    names->setTabChangesFocus(true);
    auto* search = new SearchBox(results, navigator,
                                 [names](const QString& name) { names->appendPlainText(name); });
    search->setPlaceholderText(QObject::tr("Type a name to add it"));
    search->setMaximumWidth(QWIDGETSIZE_MAX);
    QLabel* problem = plainLabel();
    problem->setObjectName("problem");
    problem->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* root = buttons->addButton(QObject::tr("Root"), QDialogButtonBox::ActionRole);
    root->setObjectName("root");
    for (QAbstractButton* button : buttons->buttons())
        static_cast<QPushButton*>(button)->setAutoDefault(false); // Enter adds a name.
    auto* column = new QVBoxLayout(dialog);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{search, heading, names, problem, buttons})
        column->addWidget(widget);

    QObject::connect(root, &QPushButton::clicked, dialog, [&edits, names, search] {
        QStringList typed = names->toPlainText().split(u'\n') << search->text();
        typed.removeIf([](const QString& name) { return name.trimmed().isEmpty(); });
        if (!typed.isEmpty())
            edits.rootOnOutgroup(typed);
    });
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(&edits, &TreeEdits::applied, dialog, &QDialog::accept);
    QObject::connect(&edits, &TreeEdits::failed, dialog, [problem](const Failure& failure) {
        problem->setText(asSentence(failure.text()));
    });
    dialog->open();
    search->setFocus();
}

} // namespace regraft::app
