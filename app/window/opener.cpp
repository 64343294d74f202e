#include "app/window/opener.h"

#include "app/figure/words.h"
#include "app/window/dialogs/reading_dialog.h"
#include "app/window/dialogs/table_dialog.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace regraft::app {
namespace {

QByteArray exampleFile(const QString& file) {
    QFile resource(QStringLiteral(":/examples/") + file);
    return resource.open(QIODevice::ReadOnly) ? resource.readAll() : QByteArray();
}

TreeSource exampleSource(const QString& file, const QString& title) {
    return {.text = exampleFile(file), .textName = QObject::tr("%1 (illustration)").arg(title)};
}

void rememberRecent(const QStringList& paths) {
    constexpr qsizetype most = 8;
    QVariantList list{QVariant(paths)};
    for (const QStringList& older : recentFiles())
        if (older != paths && list.size() < most)
            list << QVariant(older);
    QSettings().setValue("recent", list);
}

QFileDialog* fileDialog(QWidget& parent, const QString& title) {
    auto* dialog = new QFileDialog(&parent, title, QSettings().value("folder").toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::filesSelected, [](const QStringList& paths) {
        QSettings().setValue("folder", QFileInfo(paths.value(0)).absolutePath());
    });
    return dialog;
}

/// QUrl would lose the bytes of a name that are not UTF-8.
QString localPath(const QUrl& url) {
    const QString exact = pathFromBytes(
        QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString());
    return exact.isValidUtf16() ? url.toLocalFile() : exact;
}

QString suffixOf(const QString& filter) {
    static const QRegularExpression pattern(QStringLiteral("\\*\\.(\\w+)"));
    return pattern.match(filter).captured(1);
}

QString projectFilter() {
    return QObject::tr("Regraft projects") + " (*.regraft)";
}

} // namespace

std::vector<Example> examples() {
    return {{QObject::tr("Mammals: morphology against molecules"),
             {exampleSource("mammals-by-morphology.tre", QObject::tr("Mammals by morphology")),
              exampleSource("mammals-by-molecules.tre", QObject::tr("Mammals by molecules"))}},
            {QObject::tr("Bacteria: a horizontal gene transfer"),
             {exampleSource("bacteria-species.tre", QObject::tr("Species tree")),
              exampleSource("bacteria-gene.tre", QObject::tr("Gene tree"))}},
            {QObject::tr("Viruses, with traits: a reassortment"),
             {exampleSource("virus-segment-1.tre", QObject::tr("Segment 1")),
              exampleSource("virus-segment-2.tre", QObject::tr("Segment 2"))},
             exampleFile("virus-traits.csv")}};
}

void Example::openIn(Files& files) const {
    files.openPair(sources);
    if (!traits.isEmpty())
        files.openTable(QObject::tr("Traits"), TableUse::ForTraits, {}, traits);
}

void saveTable(QWidget& parent, Files& files, const QString& name,
               const std::function<std::string(const Progress&)>& make) {
    askWhereToSave(parent, QObject::tr("Export the table"), name,
                   {QObject::tr("Tab-separated values") + " (*.tsv)"},
                   [&files, make](const QString& path, qsizetype) {
                       // The byte-order mark tells spreadsheets that the text is UTF-8.
                       files.write(path, [make](const Progress& progress) {
                           return "\xEF\xBB\xBF" + QByteArray::fromStdString(make(progress));
                       });
                   });
}

QList<QStringList> recentFiles() {
    QList<QStringList> list;
    for (const QVariant& entry : QSettings().value("recent").toList())
        list << entry.toStringList();
    return list;
}

QString recentTitle(const QStringList& paths) {
    QStringList names;
    for (const QString& path : paths)
        names << QFileInfo(path).fileName();
    const QString folder = QFileInfo(paths.value(0)).dir().dirName();
    return QStringLiteral("%1  (%2)")
        .arg(names.join(QStringLiteral(" + ")), folder)
        .replace(u'&', "&&");
}

void askWhereToSave(QWidget& parent, const QString& title, const QString& suggestedName,
                    const QStringList& filters,
                    const std::function<void(const QString&, qsizetype)>& save) {
    QFileDialog* dialog = fileDialog(parent, title);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(suffixOf(filters.front()));
    dialog->selectFile(suggestedName + u'.' + dialog->defaultSuffix());
    QObject::connect(dialog, &QFileDialog::filterSelected, [dialog](const QString& filter) {
        dialog->setDefaultSuffix(suffixOf(filter));
    });
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent, [=](const QString& path) {
        save(path, filters.indexOf(dialog->selectedNameFilter()));
    });
    dialog->open();
}

Opener::Opener(Document& document, Files& files, QWidget& window)
    : document_(document), files_(files), window_(window) {
    connect(&files, &Files::used, this, rememberRecent);
    connect(&files, &Files::traitsGuessed, this, &Opener::offerToRereadTraits);
    connect(&files, &Files::tableUnclear, this, &Opener::askForTableUse);
    connect(&files, &Files::tableEncodingGuessed, this, [this](const QString& path, TableUse use) {
        emit files_.offered({tr("If the text looks wrong, choose the table's code page."),
                             tr("Code page…"), [guard = QPointer(this), path, use] {
                                 if (guard)
                                     guard->askForTableEncoding(path, use);
                             }});
    });
}

void Opener::offerToRereadTraits() {
    const LastTraits& last = *files_.lastTraits();
    emit files_.offered(
        {last.outcome.doubt
             ? tr("%1 was not applied: %2")
                   .arg(shownFileName(last.source.path), translated(*last.outcome.doubt))
             : QString(),
         last.outcome.likelyRows.empty() ? tr("Read otherwise…") : tr("See the likely pairs…"),
         [guard = QPointer(this)] {
             if (guard)
                 showTableDialog(guard->files_, guard->window_);
         }});
}

void Opener::askForTableUse(const QString& path, const std::vector<TableUse>& uses) {
    auto* question = new QMessageBox(QMessageBox::Question, tr("Open a table"),
                                     tr("What is in %1?").arg(shownFileName(path)),
                                     QMessageBox::Cancel, &window_);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    const std::array<std::tuple<const char*, QString, QString>, 3> words{
        {{"as-traits", tr("Traits"), tr("Traits colour the taxa and name their groups.")},
         {"as-links", tr("Links"),
          tr("Links join left leaves to right ones, such as hosts to parasites.")},
         {"as-renaming", tr("New names"), tr("New names replace the old ones in both trees.")}}};
    QStringList meanings;
    for (const TableUse use : uses) {
        const auto& [name, text, meaning] = words[static_cast<std::size_t>(use)];
        QPushButton* button = question->addButton(text, QMessageBox::AcceptRole);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this,
                [this, path, use] { files_.openTable(path, use); });
        meanings << meaning;
    }
    question->setInformativeText(meanings.join(u'\n'));
    question->open();
}

void Opener::askForTableEncoding(const QString& path, TableUse use) {
    const QList<std::pair<QString, QString>> choices = encodingChoices();
    QStringList texts;
    for (const auto& choice : choices)
        texts << choice.first;
    auto* dialog = new QInputDialog(&window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(shownFileName(path));
    dialog->setLabelText(tr("Code page"));
    dialog->setComboBoxItems(texts);
    connect(dialog, &QInputDialog::textValueSelected, this, [=, this](const QString& text) {
        if (QUndoStack& history = document_.history(); history.undoText() == Files::changeBy(use))
            history.undo();
        files_.openTable(path, use, choices[texts.indexOf(text)].second.toStdString());
    });
    dialog->open();
}

void Opener::askForFiles(const QString& title, const QString& filter, bool several,
                         const std::function<void(const QStringList&)>& open) {
    QFileDialog* dialog = fileDialog(window_, title);
    dialog->setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    dialog->setNameFilter(filter);
    connect(dialog, &QFileDialog::filesSelected, this, open);
    dialog->open();
}

void Opener::askForTree(Side side) {
    // Tree files have any extension, so none is hidden.
    askForFiles(side == Side::Left ? tr("Open the left tree") : tr("Open the right tree"),
                tr("All files") + " (*)", true,
                [this, side](const QStringList& paths) { openPaths(paths, side); });
}

void Opener::askForProject() {
    askForFiles(tr("Open a project"), projectFilter(), false, [this](const QStringList& paths) {
        confirmDiscard([this, paths] { files_.openProject(paths.front()); });
    });
}

void Opener::askForFolder() {
    QFileDialog* dialog = fileDialog(window_, tr("Open a folder of trees"));
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::filesSelected, this,
            [this](const QStringList& paths) { openPaths(paths); });
    dialog->open();
}

void Opener::askForTable(TableUse use) {
    askForFiles(use == TableUse::ForTraits  ? tr("Open a table of taxa and their traits")
                : use == TableUse::ForLinks ? tr("Open a table of left and right names")
                                            : tr("Load a table of old and new names"),
                tr("Tables") +
                    " (*.csv *.tsv *.txt *.tab *.xlsx *.qza *.mapping *.link *.gz *.xz *.zip);;" +
                    tr("All files") + " (*)",
                false,
                [this, use](const QStringList& paths) { files_.openTable(paths.front(), use); });
}

void Opener::openOne(const TreeSource& source, std::optional<Side> side) {
    if (side)
        files_.openTree(*side, source);
    else
        files_.openWhereFree(source);
}

void Opener::openPaths(const QStringList& paths, std::optional<Side> side) {
    if (paths.isEmpty())
        return;
    if (looksLikeProject(paths.front()))
        return confirmDiscard([this, paths] { files_.openProject(paths.front()); });
    QStringList trees;
    QStringList tables;
    for (const QString& path : paths)
        (looksLikeTable(nativePath(path)) ? tables : trees) << path;
    if (trees.size() == 2)
        files_.openPair({{.path = trees[0], .anyTree = true}, {.path = trees[1], .anyTree = true}});
    else if (!trees.isEmpty())
        openOne({.path = trees.front(), .morePaths = trees.mid(1), .anyTree = true}, side);
    for (const QString& path : tables)
        files_.openTable(path, std::nullopt);
}

bool Opener::canOpen(const QMimeData& data) {
    return data.hasUrls() ? data.urls().value(0).isLocalFile() : data.hasText();
}

void Opener::openMimeData(const QMimeData& data, std::optional<Side> side) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << localPath(url);
    if (paths.isEmpty())
        openOne({.text = data.text().toUtf8(), .textName = tr("Pasted tree")}, side);
    else
        openPaths(paths, side);
}

void Opener::save(bool askForName, const std::function<void()>& then) {
    const auto saveAs = [this, then](const QString& path, qsizetype /*filter*/) {
        files_.saveProject(path, then);
    };
    const QString current = files_.projectPath();
    if (askForName || current.isEmpty())
        return askWhereToSave(window_, tr("Save the project"),
                              current.isEmpty() ? tr("comparison")
                                                : QFileInfo(current).completeBaseName(),
                              {projectFilter()}, saveAs);
    if (!files_.projectChangedOnDisk())
        return saveAs(current, 0);
    auto* question = new QMessageBox(
        QMessageBox::Warning, tr("Save the project"),
        tr("%1 has been changed by another window or program.").arg(shownFileName(current)),
        QMessageBox::Cancel, &window_);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    QPushButton* elsewhere =
        question->addButton(tr("Save under another name…"), QMessageBox::AcceptRole);
    QPushButton* replace = question->addButton(tr("Replace it"), QMessageBox::DestructiveRole);
    replace->setObjectName("replace");
    question->setDefaultButton(elsewhere);
    connect(
        elsewhere, &QPushButton::clicked, this, [this, then] { save(true, then); },
        Qt::QueuedConnection);
    connect(replace, &QPushButton::clicked, this, [saveAs, current] { saveAs(current, 0); });
    question->open();
}

void Opener::confirmDiscard(const std::function<void()>& then) {
    if (!document_.hasUnsavedWork())
        return then();
    auto* question =
        new QMessageBox(QMessageBox::Question, tr("Unsaved work"),
                        tr("Save your changes to this comparison as a project?"),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    question->setAttribute(Qt::WA_DeleteOnClose);
    connect(question, &QMessageBox::finished, this, [this, then](int answer) {
        if (answer == QMessageBox::Discard)
            then();
        else if (answer == QMessageBox::Save)
            save(false, [guard = QPointer(this), then] {
                if (guard)
                    then();
            });
    });
    question->open();
}

} // namespace regraft::app
