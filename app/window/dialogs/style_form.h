#pragma once

#include "app/figure/style_fields.h"

#include <QWidget>

class QFormLayout;

namespace regraft::app {

/// One editor for each of the styleFields.
class StyleForm : public QObject {
    Q_OBJECT
public:
    StyleForm(FigureStyle style, QFormLayout* form);

    const FigureStyle& style() const { return style_; }

signals:
    void changed();

private:
    QWidget* numberEditor(const StyleField& field);
    QWidget* fontEditor(const StyleField& field);
    QWidget* colourEditor(const StyleField& field);
    QWidget* switchEditor(const StyleField& field);
    void set(const StyleField& field, const QVariant& value);

    FigureStyle style_;
};

} // namespace regraft::app
