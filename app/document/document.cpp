#include "app/document/document.h"

namespace regraft::app {

class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& name, State after, Kind kind)
        : QUndoCommand(name), document_(document), before_(document.state_),
          after_(std::move(after)), kind_(kind) {}

    void redo() override { show(after_, 1); }
    void undo() override { show(before_, -1); }
    int id() const override { return kind_ == Kind::Drag ? 1 : -1; }

    bool mergeWith(const QUndoCommand* next) override {
        if (next->text() != text())
            return false;
        after_ = static_cast<const Change*>(next)->after_;
        --document_.edits_;
        return true;
    }

private:
    void show(const State& state, int direction) {
        if (kind_ != Kind::Opening)
            document_.edits_ += direction;
        document_.set(state);
    }

    Document& document_;
    State before_;
    State after_;
    Kind kind_;
};

Document::Document() {
    constexpr int mostChanges = 200;
    history_.setUndoLimit(mostChanges);
}

void Document::change(const QString& name, const std::function<void(State&)>& edit, Kind kind) {
    State after = state_;
    edit(after);
    // Other taxa or edges give the disagreements other ranks.
    if (!after.hasSameTaxaAs(state_) && after.trail == state_.trail)
        after.trail.closeConflict();
    if (after != state_)
        history_.push(new Change(*this, name, std::move(after), kind));
}

void Document::reset(const State& state, bool saved) {
    history_.clear();
    edits_ = saved ? 0 : 1;
    saved_.reset();
    if (saved && state.hasBothTrees())
        saved_ = state;
    set(state);
}

bool Document::hasUnsavedWork() const {
    return state_.hasBothTrees() && (saved_ ? state_ != *saved_ : edits_ != 0);
}

void Document::markSaved(std::optional<State> state) {
    if (!hasUnsavedWork() || state == state_)
        edits_ = 0;
    saved_ = std::move(state);
    emit savedChanged();
}

void Document::set(const State& state) {
    state_ = state;
    emit changed();
    emit savedChanged();
}

} // namespace regraft::app
