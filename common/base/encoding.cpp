#include "base/encoding.hpp"

#include <array>
#include <optional>

#include "base/error.hpp"
#include "base/text.hpp"

namespace cull {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement_character = 0xFFFD;

struct WideEncoding {
  std::size_t width;
  bool big_endian;
};

bool is_scalar_value(char32_t code) { return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF); }

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  constexpr std::array<char32_t, 4> lead{0, 0xC0, 0xE0, 0xF0};
  unsigned tail = code < 0x800 ? 1 : 2;
  if (code >= 0x10000) tail = 3;
  text += static_cast<char>(lead[tail] | (code >> (6 * tail)));
  while (tail-- > 0) text += static_cast<char>(0x80U | ((code >> (6 * tail)) & 0x3FU));
}

/// Tells by the byte-order mark, or else by where the zeros of the first ASCII letters fall.
std::optional<WideEncoding> detect_wide(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {{4, false}};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {{4, true}};
  if (bytes.starts_with("\xFF\xFE")) return {{2, false}};
  if (bytes.starts_with("\xFE\xFF")) return {{2, true}};
  std::string zeros;
  for (const char c : bytes.substr(0, 4)) zeros += c == 0 ? '0' : 'x';
  if (zeros == "x000" || zeros == "000x") return {{4, zeros[0] == '0'}};
  if (zeros == "x0x0" || zeros == "0x0x") return {{2, zeros[0] == '0'}};
  return std::nullopt;
}

std::string narrow(std::string_view bytes, WideEncoding encoding) {
  if (bytes.size() % encoding.width != 0) {
    refuse("it is UTF-{} text that ends in the middle of a character", encoding.width * 8);
  }
  const auto unit = [&](std::size_t at) {
    char32_t value = 0;
    for (std::size_t i = 0; i < encoding.width; ++i) {
      const std::size_t byte = at + (encoding.big_endian ? i : encoding.width - 1 - i);
      value = (value << 8U) | static_cast<unsigned char>(bytes[byte]);
    }
    return value;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += encoding.width) {
    char32_t code = unit(at);
    const std::size_t next = at + encoding.width;
    if (code >> 10U == 0x36 && next < bytes.size() && unit(next) >> 10U == 0x37) {
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (unit(next) & 0x3FFU);
      at = next;
    }
    append_utf8(text, is_scalar_value(code) ? code : replacement_character);
  }
  return text;
}

/// The length of the well-formed character at the start of `text`, or 0.
std::size_t character_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return 1;
  std::size_t length = lead < 0xE0 ? 2 : 3;
  if (lead >= 0xF0) length = 4;
  if (lead < 0xC0 || lead > 0xF4 || text.size() < length) return 0;
  char32_t code = lead & (0x7FU >> length);
  for (const char c : text.substr(1, length - 1)) {
    if ((c & 0xC0) != 0x80) return 0;
    code = (code << 6U) | (c & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  return code >= least[length] && is_scalar_value(code) ? length : 0;
}

}  // namespace

std::string decode_text(std::string bytes) {
  if (const auto encoding = detect_wide(bytes)) bytes = narrow(bytes, *encoding);
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);

  std::size_t length = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (bytes[i] == '\r' && bytes[i + 1] == '\n') continue;
    bytes[length++] = bytes[i] == '\r' ? '\n' : bytes[i];
  }
  bytes.resize(length);
  return bytes;
}

bool has_byte_order_mark(std::string_view bytes) {
  return bytes.starts_with("\xEF\xBB\xBF") || bytes.starts_with("\xFF\xFE") ||
         bytes.starts_with("\xFE\xFF");
}

std::string folded(std::string_view name) {
  // For U+00E0 to U+00FF, and for their capitals. A space marks those that are letters of their
  // own.
  constexpr std::string_view plain = "aaaaaa ceeeeiiii nooooo  uuuuy  ";
  const std::string text = lower(valid_utf8(name));
  std::string result;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto next = static_cast<unsigned char>(text[at + 1]);
    if (text[at] == '\xCC') {  // a combining accent
      ++at;
    } else if (text[at] == '\xC3' && plain[next % plain.size()] != ' ') {
      result += plain[next % plain.size()];
      ++at;
    } else {
      result += text[at];
    }
  }
  return result;
}

std::string valid_utf8(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    if (const std::size_t length = character_length(text); length > 0) {
      result += text.substr(0, length);
      text.remove_prefix(length);
    } else {
      append_utf8(result, static_cast<unsigned char>(text[0]));
      text.remove_prefix(1);
    }
  }
  return result;
}

}  // namespace cull
