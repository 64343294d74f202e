#pragma once

#include "app/window/commands.h"
#include "app/workspace/files.h"

#include <QDialog>

class QFormLayout;

namespace regraft::app {

/// For each tree, what was guessed in reading it, and the user's corrections. It stays open beside
/// the picture, and each change applies at once.
class ReadingDialog : public QDialog {
    Q_OBJECT
public:
    static void show(Commands& commands, Document& document, const Results& results, Files& files);

private:
    ReadingDialog(Commands& commands, Document& document, const Results& results, Files& files);
    void addSource(QFormLayout* form, Side side);
    void addScale(QFormLayout* form, Side side);
    void addStrongSupport(QFormLayout* form, Side side);
    void addThreshold(QFormLayout* form, Side side);
    void addMarks(QFormLayout* form, Side side);
    void addEncoding(QFormLayout* form, Side side);
    /// Absent while the tree has no supports.
    std::optional<SupportScale> scaleOf(Side side) const;

    Commands& commands_;
    Document& document_;
    const Results& results_;
    Files& files_;
};

/// The common code pages, each as "Cyrillic (windows-1251)" with its name.
QList<std::pair<QString, QString>> encodingChoices();

} // namespace regraft::app
