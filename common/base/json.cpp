#include "base/json.hpp"

#include <cmath>
#include <limits>

#include "base/encoding.hpp"
#include "base/json_outline.hpp"

namespace cull {
namespace {

constexpr std::uintmax_t max_json_bytes = std::uintmax_t{1} << 28U;

std::string dump(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// Lists of records get a line per record; everything else stays on one line.
std::string dump_member(const Json& json) {
  if (!json.is_array() || json.empty() || !json[0].is_object()) return dump(json);
  Words lines;
  for (const Json& item : json) lines.push_back(dump(item));
  return "[\n    " + join(lines, ",\n    ") + "\n  ]";
}

/// 0 if the file has changed, or the place is the whole of it.
int line_of(std::string_view place, const Path& file) {
  int line = 0;
  if (!is_file(file)) return line;
  outline_json(valid_utf8(read_text(file)), [&](const JsonSpot& spot) {
    if (line == 0 && spot.place == place) line = spot.line;
  });
  return line;
}

}  // namespace

Json parse_json(std::string_view text, JsonLeeway leeway) {
  if (trim(text).empty()) refuse("is empty.");
  if (text.find('\0') != std::string::npos) refuse("is not JSON: it holds zero bytes.");
  outline_json(text, [&](const JsonSpot& spot) {
    if (spot.depth > leeway.depth)
      refuse("nests deeper than {} levels, in line {}.", leeway.depth, spot.line);
    if (spot.repeated && !leeway.repeated_keys)
      refuse("gives \"{}\" twice, again in line {}. Keep one.", excerpt(spot.place), spot.line);
  });
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    // The library's messages begin with "[json.exception...] ".
    const std::string_view message = error.what();
    refuse("is not valid JSON: {}",
           excerpt(valid_utf8(message.substr(message.find(']') + 2)), 200));
  }
}

Json read_json(const Path& file) {
  require_size_at_most(file, max_json_bytes);
  const std::string text = valid_utf8(read_text(file));
  try {
    return parse_json(text);
  } catch (const InputError& error) {
    refuse("'{}' {}", to_utf8(file), error.what());
  }
}

std::string to_text(const Json& json) {
  Words lines;
  for (const auto& [key, value] : json.items()) {
    lines.push_back(fmt::format("  {}: {}", dump(key), dump_member(value)));
  }
  return "{\n" + join(lines, ",\n") + "\n}\n";
}

double tidy(float value) { return parse_number(fmt::format("{}", value)).value_or(0); }

JsonField JsonField::child(const Json& value, std::string_view step) const {
  JsonField result = *this;
  result.value_ = &value;
  if (!place_.empty() && !step.starts_with('[')) result.place_ += '.';
  result.place_ += step;
  return result;
}

void JsonField::fail(std::string_view complaint) const {
  const int line = line_of(place_, *file_);
  refuse("{}{}: {} {}", to_utf8(*file_), line > 0 ? fmt::format(", line {}", line) : "",
         place_.empty() ? "the file" : place_, complaint);
}

std::optional<JsonField> JsonField::find(const std::string& key) const {
  if (!value_->is_object()) fail("must be an object in { }.");
  const auto found = value_->find(key);
  if (found == value_->end()) return std::nullopt;
  return child(*found, excerpt(key));
}

JsonField JsonField::operator[](const std::string& key) const {
  if (auto field = find(key)) return *field;
  fail(fmt::format("lacks \"{}\".", key));
}

Words JsonField::keys() const {
  if (!value_->is_object()) fail("must be an object in { }.");
  Words result;
  for (const auto& item : value_->items()) result.push_back(item.key());
  return result;
}

std::vector<JsonField> JsonField::items() const {
  if (!value_->is_array()) fail("must be a list in [ ].");
  std::vector<JsonField> result;
  for (const Json& item : *value_)
    result.push_back(child(item, fmt::format("[{}]", result.size())));
  return result;
}

double JsonField::number() const {
  if (!value_->is_number()) fail(fmt::format("must be a number, not {}.", excerpt(dump(*value_))));
  const auto value = value_->get<double>();
  if (std::abs(value) > std::numeric_limits<float>::max()) fail("is too large.");
  return value;
}

int JsonField::integer() const {
  const double value = number();
  if (std::abs(value) > std::numeric_limits<int>::max()) fail("is too large.");
  if (value != std::floor(value)) fail(fmt::format("must be a whole number, not {}.", value));
  return static_cast<int>(value);
}

bool JsonField::boolean() const {
  if (!value_->is_boolean()) fail("must be true or false.");
  return value_->get<bool>();
}

std::string JsonField::text() const {
  if (!value_->is_string()) fail("must be text in quotes.");
  return value_->get<std::string>();
}

std::vector<float> JsonField::floats(std::size_t count) const {
  if (!value_->is_array() || value_->size() != count) {
    const bool too_many = value_->is_array() && value_->size() > count;
    fail(fmt::format("must be a list of {} numbers.{}", count,
                     too_many ? " Write decimals with a point, not a comma." : ""));
  }
  std::vector<float> result;
  for (const JsonField& item : items()) result.push_back(static_cast<float>(item.number()));
  return result;
}

void JsonField::allow_only(const Words& known) const {
  for (const std::string& key : keys()) {
    if (std::ranges::find(known, key) != known.end()) continue;
    (*this)[key].fail(fmt::format(R"(is an unknown key. Did you mean "{}"?)", nearest(key, known)));
  }
}

void JsonField::require_version(int newest) const {
  const JsonField field = (*this)["version"];
  const int version = field.integer();
  if (version < 1) field.fail(fmt::format("is {}, but versions start at 1.", version));
  if (version > newest) {
    field.fail(fmt::format("is {}, and this program reads up to {}. Update Culling Lab.", version,
                           newest));
  }
}

}  // namespace cull
