#include "app/document/json_fields.h"

#include "app/figure/words.h"

namespace regraft::app {

QJsonArray warningsToJson(const std::vector<Message>& warnings) {
    QJsonArray list;
    for (const Message& warning : warnings)
        list << translated(warning);
    return list;
}

std::vector<Message> warningsPart(const QJsonObject& object) {
    std::vector<Message> warnings;
    for (const QJsonValue warning : arrayPart(object, "warnings"))
        warnings.push_back(Message::verbatim(warning.toString().toStdString()));
    return warnings;
}

} // namespace regraft::app
