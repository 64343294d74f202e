#include "engine/base/message.h"

#include "engine/base/text.h"

namespace regraft {

Message Message::tr(const char* pattern) {
    Message message;
    message.pattern_ = pattern;
    return message;
}

Message Message::verbatim(std::string_view text) {
    Message message;
    message.verbatim_ = text;
    return message;
}

Message Message::name(std::string_view text) {
    Message message = verbatim(text);
    message.isName_ = true;
    return message;
}

Message Message::wholeNumber(std::string_view digits) {
    Message message = verbatim(digits);
    message.isNumber_ = true;
    return message;
}

Message Message::arg(Message part) && {
    arguments_.push_back(std::move(part));
    return std::move(*this);
}

Message Message::arg(double number) && {
    return std::move(*this).arg(verbatim(formatNumber(number, 6)));
}

std::string Message::text(const Translator& translate) const {
    return text(translate, {});
}

std::string Message::text(const Translator& translate,
                          const std::function<std::string(const std::string&)>& spell) const {
    return text(translate, spell, {});
}

std::string Message::text(const Translator& translate,
                          const std::function<std::string(const std::string&)>& spell,
                          const std::function<std::string(const std::string&)>& spellNumber) const {
    if (pattern_ == nullptr)
        return isName_ && spell           ? spell(verbatim_)
               : isNumber_ && spellNumber ? spellNumber(verbatim_)
                                          : verbatim_;
    const std::string pattern = translate ? translate(pattern_) : pattern_;
    std::string result;
    // One pass, so that a % in a taxon name is never taken for a place.
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto place = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && place < arguments_.size()) {
            result += arguments_[place].text(translate, spell, spellNumber);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

bool Message::operator==(const Message& other) const {
    const bool samePattern = pattern_ != nullptr && other.pattern_ != nullptr
                                 ? std::string_view(pattern_) == other.pattern_
                                 : pattern_ == other.pattern_;
    return samePattern && verbatim_ == other.verbatim_ && isName_ == other.isName_ &&
           arguments_ == other.arguments_;
}

} // namespace regraft
