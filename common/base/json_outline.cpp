#include "base/json_outline.hpp"

#include <set>

#include "base/json.hpp"

namespace cull {
namespace {

/// The position of the quote that closes the string at `start`.
std::size_t end_of_string(std::string_view text, std::size_t start) {
  std::size_t at = start + 1;
  while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
  return std::min(at, text.size() - 1);
}

std::string key_in(std::string_view quoted) {
  if (quoted.find('\\') == std::string_view::npos)
    return std::string(quoted.substr(1, quoted.size() - 2));
  const Json key = Json::parse(quoted, nullptr, false);
  return key.is_string() ? key.get<std::string>() : std::string(quoted);
}

struct OpenBracket {
  bool is_list;
  std::size_t place_length;
  std::size_t members = 0;
  std::set<std::string> keys;
};

}  // namespace

void outline_json(std::string_view text, const std::function<void(const JsonSpot&)>& visit) {
  std::vector<OpenBracket> open;
  std::string place;
  int line = 1;
  bool member_is_next = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\n') ++line;
    if (c == '\n' || c == ' ' || c == '\t') continue;
    const std::size_t start = std::exchange(at, c == '"' ? end_of_string(text, at) : at);
    const bool closes = c == ']' || c == '}';

    if (member_is_next && !closes && !open.empty()) {
      OpenBracket& parent = open.back();
      place.resize(parent.place_length);
      bool repeated = false;
      if (parent.is_list) {
        place += fmt::format("[{}]", parent.members++);
      } else if (c == '"') {
        const std::string key = key_in(text.substr(start, at - start + 1));
        place += (place.empty() ? "" : ".") + excerpt(key);
        repeated = !parent.keys.insert(key).second;
      }
      visit({place, line, open.size(), repeated});
    }
    member_is_next = c == '[' || c == '{' || c == ',';
    if (c == '[' || c == '{') open.push_back({c == '[', place.size()});
    if (closes && !open.empty()) open.pop_back();
  }
}

}  // namespace cull
