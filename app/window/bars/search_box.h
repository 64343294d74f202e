#pragma once

#include "app/workspace/navigator.h"

#include <QLineEdit>
#include <QStringListModel>

namespace regraft::app {

/// Finds taxa and named clades as the user types, and brings the chosen one into view.
class SearchBox : public QLineEdit {
    Q_OBJECT
public:
    struct Hit {
        QString name;
        Side side;
        NodeId edge;
    };

    /// With `take`, only leaves are offered, and the chosen one's name goes there.
    SearchBox(const Results& results, Navigator& navigator,
              std::function<void(const QString&)> take = {});

private:
    /// With `jump`, goes to the best hit in place of offering them all.
    void search(bool jump);
    void show(const Hit& hit);

    const Results& results_;
    Navigator& navigator_;
    std::function<void(const QString&)> take_;
    std::shared_ptr<const MatchedPair> searched_;
    std::vector<Hit> hits_;
    QStringListModel names_;
    QCompleter* completer_;
    JobQueue jobs_;
};

} // namespace regraft::app
