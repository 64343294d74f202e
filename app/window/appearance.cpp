#include "app/window/appearance.h"

#include "app/figure/words.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QPainter>
#include <QStyleFactory>
#include <QSvgRenderer>
#include <QToolTip>
#include <QTranslator>

#include <cstring>

namespace regraft::app {
namespace {

QPalette themePalette(bool dark) {
    const QColor window = dark ? QColor(0x2A, 0x2E, 0x35) : QColor(0xF2, 0xF3, 0xF5);
    const QColor base = dark ? QColor(0x1C, 0x1F, 0x24) : QColor(Qt::white);
    const QColor text = dark ? QColor(0xE8, 0xEA, 0xED) : QColor(0x1B, 0x1E, 0x23);
    const QColor muted = dark ? QColor(0xA0, 0xA6, 0xAF) : QColor(0x66, 0x6B, 0x73);
    QPalette palette(dark ? QColor(0x38, 0x3D, 0x46) : QColor(0xF7, 0xF8, 0xFA), window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role,
                         dark ? QColor(0x74, 0x7A, 0x83) : QColor(0xA5, 0xA9, 0xB0));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, dark ? window : base);
    palette.setColor(QPalette::AlternateBase, dark ? base.lighter(118) : base.darker(103));
    palette.setColor(QPalette::PlaceholderText, muted);
    palette.setColor(QPalette::Mid, dark ? QColor(0x4A, 0x50, 0x5A) : QColor(0xC9, 0xCD, 0xD3));
    palette.setColor(QPalette::Highlight,
                     dark ? QColor(0x2F, 0x6F, 0xA3) : QColor(0x2B, 0x76, 0xB9));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? QColor(0x6C, 0xB8, 0xF0) : QColor(0x00, 0x66, 0xA6));
    return palette;
}

/// lupdate 6.4 leaves the namespaces out of a class's context, which tr() has in.
class Catalogue : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* text, const char* comment,
                      int count) const override {
        const char* lastColon = std::strrchr(context, ':');
        return QTranslator::translate(lastColon != nullptr ? lastColon + 1 : context, text, comment,
                                      count);
    }
};

/// In a square of 16.
void drawSymbol(QPainter& painter, Symbol symbol) {
    const auto triangle = [&](double left, double right) {
        painter.drawPolygon(QPolygonF({{left, 3}, {right, 8}, {left, 13}}));
    };
    if (symbol == Symbol::First || symbol == Symbol::Back)
        painter.setTransform(QTransform(-1, 0, 0, 1, 16, 0), true);
    if (symbol == Symbol::Play) {
        triangle(4, 13.5);
    } else if (symbol == Symbol::Pause) {
        painter.drawRect(QRectF(4, 3, 3, 10));
        painter.drawRect(QRectF(9, 3, 3, 10));
    } else if (symbol == Symbol::First || symbol == Symbol::Last) {
        triangle(3, 11);
        painter.drawRect(QRectF(11, 3, 2, 10));
    } else {
        painter.setPen(QPen(painter.brush(), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QPolygonF({{6, 3.5}, {10.5, 8}, {6, 12.5}}));
    }
}

QIcon paintedIcon(std::initializer_list<int> sizes,
                  const std::function<void(QPainter&, int)>& paint) {
    QIcon icon;
    for (const int size : sizes) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        paint(painter, size);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

} // namespace

bool isDark(const QPalette& palette) {
    return palette.window().color().lightness() < 128;
}

void applyTheme(const QString& theme) {
    static const bool systemIsDark = [] {
        const bool dark = isDark(QApplication::palette());
        QApplication::setStyle(QStyleFactory::create(QStringLiteral("Fusion")));
        return dark;
    }();
    const QPalette palette = themePalette(theme == u"dark" || (theme != u"light" && systemIsDark));
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    // Fusion draws a menu in the canvas's colour, with an outline that a dark one swallows, and
    // embosses its disabled entries.
    QPalette ofMenus = palette;
    if (isDark(palette)) {
        ofMenus.setColor(QPalette::Base, palette.window().color());
        ofMenus.setColor(QPalette::Light, Qt::transparent);
    }
    QApplication::setPalette(ofMenus, "QMenu");
}

void applyLanguage(const QString& language) {
    for (const QTranslator* old : qApp->findChildren<QTranslator*>())
        delete old;
    const QLocale locale = language == u"system" ? QLocale::system() : QLocale(language);

    const auto install = [&](const QString& catalogue, const QString& folder) {
        // One language at a time: given the whole list, Qt passes over English, which has no file.
        for (const QString& name : locale.uiLanguages()) {
            if (QLocale(name).language() == QLocale::English)
                return;
            auto translator = std::make_unique<Catalogue>(qApp);
            if (translator->load(QLocale(name), catalogue, QStringLiteral("_"), folder)) {
                QCoreApplication::installTranslator(translator.release());
                return;
            }
        }
    };
    install(QStringLiteral("qtbase"), QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install(QStringLiteral("regraft"), QStringLiteral(":/translations"));
    // Last, so that no result is kept under this language that was worded in the former.
    setShownLocale(locale);
}

QIcon symbolIcon(Symbol symbol, const QColor& colour) {
    return paintedIcon({16, 32, 64}, [&](QPainter& painter, int size) {
        painter.scale(size / 16.0, size / 16.0);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        drawSymbol(painter, symbol);
    });
}

QIcon programIcon() {
    QSvgRenderer drawing(QStringLiteral(":/icons/regraft.svg"));
    return paintedIcon({16, 32, 64, 128, 256},
                       [&](QPainter& painter, int) { drawing.render(&painter); });
}

} // namespace regraft::app
