#include "scene/import/truncation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/text.hpp"

namespace cull {
namespace {

using Sign = std::optional<std::string>;

Sign check_obj(std::string_view text) {
  if (text.ends_with('\n')) return std::nullopt;
  const Words last = split_words(text.substr(text.rfind('\n') + 1));
  if (last.empty() || (last[0] != "f" && last[0] != "v" && last[0] != "vn")) return std::nullopt;
  const auto slashes = [](const std::string& word) { return std::ranges::count(word, '/'); };
  if (last.size() >= 4 && slashes(last[1]) == slashes(last.back()) && !text.ends_with('/')) {
    return std::nullopt;
  }
  return fmt::format("line {} stops halfway", std::ranges::count(text, '\n') + 1);
}

Sign check_stl(std::string_view bytes) {
  constexpr std::size_t header = 84;
  constexpr std::size_t facet = 50;
  if (lower(trim(bytes).substr(0, 5)) == "solid" && bytes.find('\0') == std::string_view::npos) {
    const std::string_view last_line = trim(bytes).substr(trim(bytes).rfind('\n') + 1);
    if (lower(last_line).find("endsolid") != std::string::npos) return std::nullopt;
    return "it does not end with 'endsolid'";
  }
  if (bytes.size() < header) return "it ends inside its header";
  const std::uint64_t promised = unsigned_at(bytes.substr(header - 4, 4), false);
  if (bytes.size() >= header + facet * promised) return std::nullopt;
  return fmt::format("it promises {} triangles and holds {}", promised,
                     (bytes.size() - header) / facet);
}

/// Walks through the body of a PLY file, value by value.
class PlyBody {
 public:
  PlyBody(std::string_view bytes, std::string_view format)
      : rest_(bytes), text_(format == "ascii"), big_endian_(format == "binary_big_endian") {}

  /// Passes the property that a header line describes. False if the body ends first.
  bool pass(const Words& property) {
    if (property[1] != "list") return next(property[1]).has_value();
    const auto count = next(property[2]);
    for (std::uint64_t i = 0; count && i < *count; ++i) {
      if (!next(property[3])) return false;
    }
    return count.has_value();
  }

 private:
  /// The next value, which makes sense only if it is a count.
  std::optional<std::uint64_t> next(const std::string& type) {
    static const std::map<std::string, std::size_t> widths{
        {"char", 1},   {"uchar", 1}, {"int8", 1},   {"uint8", 1},  {"short", 2},
        {"ushort", 2}, {"int16", 2}, {"uint16", 2}, {"double", 8}, {"float64", 8}};
    if (text_) rest_ = trim(rest_);
    const auto known = widths.find(type);
    const std::size_t binary_width = known == widths.end() ? 4 : known->second;
    const std::size_t width =
        text_ ? std::min(rest_.find_first_of(" \t\n"), rest_.size()) : binary_width;
    if (width == 0 || rest_.size() < width) return std::nullopt;
    const std::string_view value = rest_.substr(0, width);
    rest_.remove_prefix(width);
    if (!text_) return unsigned_at(value, big_endian_);
    return static_cast<std::uint64_t>(std::clamp(parse_number(value).value_or(0), 0.0, 1e12));
  }

  std::string_view rest_;
  bool text_;
  bool big_endian_;
};

Sign check_ply(std::string_view bytes) {
  const std::size_t body_start = bytes.find('\n', bytes.find("end_header"));
  if (body_start == std::string_view::npos) return "its header has no end";

  struct Element {
    std::string name;
    std::uint64_t count;
    std::vector<Words> properties;
  };
  std::vector<Element> elements;
  std::string format;
  for (const std::string_view line : split(bytes.substr(0, body_start), '\n')) {
    const Words words = split_words(line);
    if (words.size() < 3) continue;
    if (words[0] == "format") format = words[1];
    if (words[0] == "element") {
      const double count = std::clamp(parse_number(words[2]).value_or(0), 0.0, 1e12);
      elements.push_back({words[1], static_cast<std::uint64_t>(count)});
    }
    if (words[0] != "property" || elements.empty()) continue;
    if (words[1] == "list" && words.size() < 5) return "a list in its header lacks a type";
    elements.back().properties.push_back(words);
  }

  PlyBody body(bytes.substr(body_start + 1), format);
  for (const auto& [name, count, properties] : elements) {
    for (std::uint64_t i = 0; i < count && !properties.empty(); ++i) {
      if (std::ranges::all_of(properties, [&](const Words& p) { return body.pass(p); })) continue;
      return fmt::format("it promises {} of '{}' and holds {}", count, excerpt(name), i);
    }
  }
  return std::nullopt;
}

}  // namespace

std::uint64_t unsigned_at(std::string_view bytes, bool big_endian) {
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    value =
        (value << 8U) | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  }
  return value;
}

Sign sign_of_truncation(std::string_view bytes, std::string_view extension) {
  if (extension == ".obj") return check_obj(bytes);
  if (extension == ".stl") return check_stl(bytes);
  if (extension == ".ply") return check_ply(bytes);
  return std::nullopt;
}

}  // namespace cull
