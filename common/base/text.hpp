#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cull {

using Words = std::vector<std::string>;

inline constexpr std::string_view white_space = " \t\r\n";

/// Lowers ASCII letters only, whatever the locale.
std::string lower(std::string_view text);
std::string_view trim(std::string_view text);

/// Keeps empty pieces: "a,,b" has three.
std::vector<std::string_view> split(std::string_view text, char separator);
/// Splits at runs of white space.
Words split_words(std::string_view text);
std::string join(const Words& words, std::string_view separator);

/// The whole text as a finite number with a decimal point, whatever the locale.
std::optional<double> parse_number(std::string_view text);

/// 1234567 becomes "1,234,567".
std::string with_commas(std::uint64_t number);

/// "1 box", "1,200 boxes". With no `plural`, it adds an s.
std::string counted(std::uint64_t number, std::string_view noun, std::string_view plural = {});

/// Cuts text from a file down to what fits in a one-line message.
std::string excerpt(std::string_view text, std::size_t limit = 60);

/// The candidate that takes the fewest edits to reach; empty if there are no candidates.
std::string nearest(std::string_view word, const Words& candidates);

/// The position of `word` among `choices`. Refuses any other word, and suggests the nearest.
/// `what` names the thing chosen.
int choose(std::string_view word, const Words& choices, std::string_view what);

}  // namespace cull
