#pragma once

#include "app/workspace/workspace.h"

#include <QLineEdit>
#include <QStringListModel>

namespace regraft::app {

/// Finds taxa and named clades as the user types, and brings the chosen one into view.
class SearchBox : public QLineEdit {
    Q_OBJECT
public:
    explicit SearchBox(Workspace& workspace);

    struct Hit {
        QString name;
        Side side;
        NodeId edge;
    };

private:
    /// With `jump`, goes to the best hit in place of offering them all.
    void search(bool jump);
    void show(const Hit& hit);

    Workspace& workspace_;
    std::shared_ptr<const MatchedPair> searched_;
    std::vector<Hit> hits_;
    QStringListModel names_;
    QCompleter* completer_;
    JobQueue jobs_;
};

} // namespace regraft::app
