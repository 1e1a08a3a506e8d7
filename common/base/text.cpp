#include "base/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <sstream>

#include "base/error.hpp"

namespace cull {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

std::string_view trim(std::string_view text) {
  const auto first = text.find_first_not_of(white_space);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(white_space) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (;;) {
    const auto end = text.find(separator);
    pieces.push_back(text.substr(0, end));
    if (end == std::string_view::npos) return pieces;
    text.remove_prefix(end + 1);
  }
}

Words split_words(std::string_view text) {
  Words words;
  for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
    words.emplace_back(text.substr(0, text.find_first_of(white_space)));
  }
  return words;
}

std::string join(const Words& words, std::string_view separator) {
  std::string result;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) result += separator;
    result += words[i];
  }
  return result;
}

std::optional<double> parse_number(std::string_view text) {
  text = trim(text);
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;

#ifdef __cpp_lib_to_chars
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  const bool whole = error == std::errc{} && stop == end;
#else
  // Apple's library has no from_chars() for doubles.
  std::istringstream stream{std::string(text)};
  stream.imbue(std::locale::classic());
  const bool whole = (stream >> value) && stream.eof();
#endif
  return whole && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string with_commas(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (auto at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, 1, ',');
  return digits;
}

std::string counted(std::uint64_t number, std::string_view noun, std::string_view plural) {
  const std::string many = plural.empty() ? std::string(noun) + 's' : std::string(plural);
  return with_commas(number) + ' ' + (number == 1 ? std::string(noun) : many);
}

std::string excerpt(std::string_view text, std::size_t limit) {
  // Cut between characters, not inside one.
  std::size_t length = std::min(text.size(), limit);
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
  std::string result(text.substr(0, length));
  std::ranges::replace_if(
      result, [](unsigned char c) { return c < ' '; }, ' ');
  return length < text.size() ? result + "…" : result;
}

std::string nearest(std::string_view word, const Words& candidates) {
  const std::string wanted = lower(excerpt(word));
  const auto best = std::ranges::min_element(candidates, {}, [&](const std::string& candidate) {
    // A word that is part of a candidate is an abbreviation, which beats a chance likeness.
    const std::string other = lower(candidate);
    const bool abbreviates = wanted.size() > 2 && other.find(wanted) != std::string::npos;
    return std::min(edit_distance(wanted, other), abbreviates ? 1 : std::string::npos);
  });
  return best == candidates.end() ? "" : *best;
}

int choose(std::string_view word, const Words& choices, std::string_view what) {
  const auto found = std::ranges::find(choices, word);
  if (found == choices.end()) {
    refuse("unknown {} '{}'. Did you mean '{}'?\nThere are: {}.", what, excerpt(word),
           nearest(word, choices), join(choices, ", "));
  }
  return static_cast<int>(found - choices.begin());
}

}  // namespace cull
