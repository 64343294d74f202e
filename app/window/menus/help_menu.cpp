#include "app/window/appearance.h"
#include "app/window/dialogs/manual.h"
#include "app/window/menus/menus.h"

#include <QCoreApplication>
#include <QMessageBox>

namespace regraft::app {
namespace {

void tell(QWidget& window, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, text, QMessageBox::Close, &window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setIconPixmap(programIcon().pixmap(64));
    box->setTextFormat(Qt::PlainText);
    box->setTextInteractionFlags(Qt::TextBrowserInteraction | Qt::TextSelectableByKeyboard);
    box->open();
}

} // namespace

void fillHelpMenu(QMenu* menu, Commands& commands) {
    QWidget& window = commands.window();
    commands.add(menu, "manual", QObject::tr("&Manual"), [&] { Manual::show(window, "index.md"); })
        .keys({QKeySequence::HelpContents});
    commands.add(menu, "shortcuts", QObject::tr("&Keys and mouse"),
                 [&] { Manual::show(window, "using/keys.md"); });
    commands.add(menu, "cite", QObject::tr("How to &cite"), [&] {
        tell(window, QObject::tr("How to cite"),
             QObject::tr("Please mention Regraft %1, and cite the paper that it implements:")
                     .arg(QCoreApplication::applicationVersion()) +
                 "\n\nWing-Kai Hon, Ming-Yang Kao, Tak-Wah Lam, Wing-Kin Sung and Siu-Ming Yiu. "
                 "Improved "
                 "Phylogeny Comparisons: Non-Shared Edges, Nearest Neighbor Interchanges, and "
                 "Subtree "
                 "Transfers. arXiv cs/0211009.");
    });
    commands
        .add(menu, "about", QObject::tr("&About Regraft"),
             [&] {
                 tell(window, QObject::tr("About Regraft"),
                      QObject::tr(
                          "Regraft %1 shows how two phylogenetic trees differ, and the moves that "
                          "turn one "
                          "into the other.\n\nThe Spanish and Chinese texts are model-translated.")
                          .arg(QCoreApplication::applicationVersion()));
             })
        .action()
        ->setMenuRole(QAction::AboutRole);
}

} // namespace regraft::app
