#pragma once

#include "app/document/state.h"

#include <QUndoStack>

namespace regraft::app {

/// The State, and its history. Every change goes through here, so every change can be undone.
class Document : public QObject {
    Q_OBJECT
public:
    enum class Kind {
        Edit,
        Drag,    ///< Edits of the same name in a row are undone as one.
        Opening, ///< Not worth asking about before it is discarded.
    };

    Document();

    const State& state() const { return state_; }
    QUndoStack& history() { return history_; }

    /// `name` shows in the Undo menu item. A change that changes nothing is not recorded.
    void change(const QString& name, const std::function<void(State&)>& edit,
                Kind kind = Kind::Edit);
    /// Starts afresh, without history.
    void reset(const State& state, bool saved);

    /// Whether discarding the document would lose more than having opened some files.
    bool hasUnsavedWork() const;
    /// With nothing, the document no longer belongs to a file.
    void markSaved(std::optional<State> state);

signals:
    void changed();
    void savedChanged();

private:
    class Change;

    void set(const State& state);

    State state_;
    std::optional<State> saved_;
    int edits_ = 0;
    QUndoStack history_;
};

} // namespace regraft::app
