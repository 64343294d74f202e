#include "app/cli/json.h"

#include "app/cli/output.h"
#include "engine/base/text.h"

#include <rapidjson/writer.h>

namespace regraft::cli {
namespace {

/// A stream as RapidJSON wants it, which, unlike its own, reports a failure to write.
class StandardOutput {
public:
    using Ch = char;

    void Put(char c) {
        pending_ += c;
        if (pending_.size() >= 0x10000)
            Flush();
    }
    void Flush() {
        print(pending_);
        pending_.clear();
    }

private:
    std::string pending_;
};

} // namespace

struct Json::Writer {
    StandardOutput stream;
    rapidjson::Writer<StandardOutput> json{stream};
};

Json::Json() : writer_(std::make_unique<Writer>()) {}

Json::~Json() = default;

Json& Json::key(std::string_view name) {
    value(name);
    return *this;
}

void Json::null() {
    writer_->json.Null();
}

void Json::value(std::string_view text) {
    writer_->json.String(text.empty() ? "" : text.data(),
                         static_cast<rapidjson::SizeType>(text.size()));
}

void Json::value(double number) {
    if (!std::isfinite(number))
        return null();
    const std::string digits = formatNumber(number);
    if (number == std::floor(number) && std::abs(number) < 1e15)
        whole(static_cast<std::int64_t>(number));
    else
        writer_->json.RawValue(digits.data(), digits.size(), rapidjson::kNumberType);
}

void Json::mark(char bracket) {
    if (bracket == '{')
        writer_->json.StartObject();
    else if (bracket == '}')
        writer_->json.EndObject();
    else if (bracket == '[')
        writer_->json.StartArray();
    else
        writer_->json.EndArray();
}

void Json::truth(bool isTrue) {
    writer_->json.Bool(isTrue);
}

void Json::whole(std::int64_t number) {
    writer_->json.Int64(number);
}

void Json::finish() {
    writer_->stream.Put('\n');
    writer_->stream.Flush();
}

} // namespace regraft::cli
