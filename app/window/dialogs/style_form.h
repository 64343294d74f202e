#pragma once

#include "app/options/option.h"

#include <QWidget>

class QFormLayout;

namespace regraft::app {

/// One editor for each option of the export dialog.
class StyleForm : public QObject {
    Q_OBJECT
public:
    /// Those with the keys in `leftOut` get none.
    StyleForm(const FigureStyle& style, const QStringList& leftOut, QFormLayout* form);

    const FigureStyle& style() const { return chosen_.style; }

signals:
    void changed();

private:
    QWidget* numberEditor(const Option& option);
    QWidget* choiceEditor(const Option& option);
    QWidget* fontEditor(const Option& option);
    QWidget* colourEditor(const Option& option);
    QWidget* switchEditor(const Option& option);
    template <typename Value>
    Value get(const Option& option) const {
        return std::get<Value>(option.field.get(chosen_));
    }
    void set(const Option& option, const QVariant& value);

    Request chosen_;
};

} // namespace regraft::app
