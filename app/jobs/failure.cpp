#include "app/jobs/failure.h"

#include "app/figure/words.h"

namespace regraft::app {

Failure Failure::fromCurrentException() {
    try {
        throw;
    } catch (const Error& error) {
        return {error.cause(), error.place()};
    } catch (const std::bad_alloc&) {
        return {Message::tr("there is not enough memory for this")};
    } catch (const std::exception& exception) {
        return {Message::tr("something unexpected went wrong: %1").arg(exception.what())};
    }
}

QString Failure::text() const {
    return fromUtf8(Error(Message::verbatim(cause.text(translateEngine)), place).what());
}

} // namespace regraft::app
