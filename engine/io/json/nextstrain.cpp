#include "engine/io/json/nextstrain.h"

#include "engine/base/error.h"
#include "engine/io/limits.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/numbers.h"
#include "engine/io/tree_reader.h"

namespace regraft::io {
namespace {

/// "country" from "node_attrs.country.value". Empty for how sure an inferred trait is, which would
/// add an annotation for every country.
std::string_view annotationKey(std::string_view path) {
    for (const std::string_view group :
         {"node_attrs.", "branch_attrs.labels.", "branch_attrs.", "attr."})
        if (path.starts_with(group) && path.size() > group.size()) {
            path.remove_prefix(group.size());
            break;
        }
    if (path.ends_with(".value"))
        path.remove_suffix(6);
    const bool isDetail = contains(path, "confidence.") || path.ends_with(".entropy");
    return isDetail ? std::string_view() : path;
}

bool anyKnown(const std::vector<double>& values) {
    return std::ranges::any_of(values, [](double value) { return !std::isnan(value); });
}

} // namespace

void NextstrainTree::openNode() {
    if (builder_.size() == limits::nodesInTree)
        throw Error(tooManyNodes());
    open_.push_back({builder_.add(isOpen() ? open_.back().node : noNode), fields_.size()});
    divergence_.push_back(missingLength);
    date_.push_back(missingLength);
}

void NextstrainTree::addField(std::string_view path, std::string value, bool inList) {
    const std::string_view key = annotationKey(path);
    if (key.empty() || value.empty())
        return;
    if (inList && fields_.size() > open_.back().firstField && fields_.back().key == key)
        fields_.back().value.append(",").append(value);
    else
        fields_.push_back({std::string(key), std::move(value), inList, key == path});
    recognised_ = recognised_ || path.starts_with("node_attrs.") || path.starts_with("attr.");
}

void NextstrainTree::closeNode() {
    const auto [node, firstField] = open_.back();
    open_.pop_back();
    const std::span<Field> fields = std::span(fields_).subspan(firstField);
    // The first version has "strain" for "name", and may have it among the attributes only.
    const auto meritAsName = [](const Field& field) {
        return (field.key == "name" ? 2 : field.key == "strain" ? 1 : 0) * (field.isOwn ? 3 : 1);
    };
    const auto best = std::ranges::max_element(fields, {}, meritAsName);
    std::string_view name;
    std::vector<Annotation> annotations;
    for (Field& field : fields) {
        if (field.isList)
            field.value = '{' + field.value + '}';
        if (field.key == "div")
            divergence_[node] = parseNumber(field.value).value_or(missingLength);
        else if (&field == &*best && meritAsName(field) > 0)
            name = field.value;
        else if (field.key != "label" && field.key != cladeNameKey && field.key != outerNameKey)
            annotations.push_back({field.key, field.value});
        if (field.key == "num_date")
            date_[node] = parseNumber(field.value).value_or(missingLength);
    }
    if (name.size() > limits::nameBytes)
        throw Error(nameTooLong());
    builder_.setName(node, name, isSaferQuoted(name));
    builder_.setAnnotations(node, annotations);
    recognised_ = recognised_ || (node > 0 && !name.empty());
    fields_.resize(firstField);
}

WrittenTree NextstrainTree::finish() && {
    WrittenTree result{{.rooted = true}, {.innerAnnotations = true}};
    const bool byDates = !anyKnown(divergence_) && anyKnown(date_);
    const std::vector<double>& depth = byDates ? date_ : divergence_;
    for (NodeId node = 1; node < builder_.size(); ++node)
        if (const double length = depth[node] - depth[builder_.parent(node)]; std::isfinite(length))
            builder_.setLength(node, length);
    if (byDates)
        result.warnings.push_back(Message::tr(
            "this tree has no divergences, so its lengths are years between its dates"));
    result.tree = std::move(builder_).finish();
    return result;
}

} // namespace regraft::io
