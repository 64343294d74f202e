#pragma once

#include "app/workspace/files.h"
#include "app/workspace/tree_edits.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace regraft::app {

/// Errors and warnings, above the trees and never in their way. An error in a file comes with
/// the offending line.
class NoticeBar : public QFrame {
    Q_OBJECT
public:
    NoticeBar(Document& document, const Results& results, const Files& files, const Player& player,
              const TreeEdits& edits);

    void offer(const Offer& offer);

signals:
    void correctionWanted();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QStringList warnings() const;
    /// What would mend the trees as they are now, unless it was dismissed.
    std::optional<Offer> remedy() const;
    /// What the button does.
    std::optional<Offer> firstOffer() const;
    void dismiss();
    void refresh();

    Document& document_;
    const Results& results_;
    std::optional<Failure> failure_;
    std::optional<Offer> offer_;
    QStringList notes_;
    QStringList dismissed_;
    QLabel* text_;
    QLabel* excerpt_;
    QPushButton* action_;
    QPushButton* correct_;
    QPushButton* dismiss_;
};

} // namespace regraft::app
