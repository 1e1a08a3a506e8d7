#pragma once

#include <string>
#include <string_view>

namespace cull {

/// The text of a file as editors save it (UTF-8, UTF-16 or UTF-32, with or without a byte-order
/// mark, with any line ending) as UTF-8 with LF. Refuses wide text that ends inside a character.
std::string decode_text(std::string bytes);

bool has_byte_order_mark(std::string_view bytes);

/// In lower case, and with the accents taken off Latin letters. macOS stores "ü" as a "u" and two
/// dots, and others as one character: this makes the same of both.
std::string folded(std::string_view name);

/// Valid UTF-8 stays as it is. Any other byte is taken as Latin-1, as older exporters write names.
std::string valid_utf8(std::string_view text);

}  // namespace cull
