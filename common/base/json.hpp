#pragma once

// A heavy header: include it from .cpp files only.

#include <memory>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"

namespace cull {

using Json = nlohmann::ordered_json;

struct JsonLeeway {
  std::size_t depth = 32;
  bool repeated_keys = false;
};

/// Refuses bad syntax, a key given twice, and runaway nesting, each with its line. The message goes
/// on from the file's name.
Json parse_json(std::string_view text, JsonLeeway leeway = {});
/// Text that is no UTF-8 is taken as Latin-1.
Json read_json(const Path& file);

/// With a final newline. The top two levels get a line per entry.
std::string to_text(const Json& json);

/// The double that prints as the float does: 0.1, not 0.10000000149.
double tidy(float value);

/// A value in a JSON file. Asking it for what it is not throws an InputError that says where it
/// stands, such as "walk.json, line 5: keys[2].eye must be a list".
class JsonField {
 public:
  JsonField(const Json& value, const Path& file)
      : value_(&value), file_(std::make_shared<const Path>(file)) {}

  JsonField operator[](const std::string& key) const;
  std::optional<JsonField> find(const std::string& key) const;
  Words keys() const;
  std::vector<JsonField> items() const;

  double number() const;
  int integer() const;
  bool boolean() const;
  std::string text() const;
  std::vector<float> floats(std::size_t count) const;
  const Json& json() const { return *value_; }

  /// Refuses other keys, since a misspelt one would be ignored in silence.
  void allow_only(const Words& known) const;
  /// Refuses a file whose "version" is missing or outside 1..newest.
  void require_version(int newest) const;

  [[noreturn]] void fail(std::string_view complaint) const;

 private:
  JsonField child(const Json& value, std::string_view step) const;

  const Json* value_;
  std::shared_ptr<const Path> file_;
  std::string place_;
};

}  // namespace cull
