#include "course/parameters.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/overloaded.hpp"

namespace cull {
namespace {

[[noreturn]] void reject(const Parameter& parameter, std::string_view text) {
  refuse("the parameter '{}' takes {}, not '{}'.", parameter.name, parameter.range(),
         excerpt(text));
}

std::string text_of(bool on) { return on ? "on" : "off"; }
std::string text_of(const auto& value) { return fmt::format("{}", value); }

/// The limits are compared as floats, so that a limit is in range when it is written out.
double number_for(const Parameter& parameter, std::string_view text, bool whole) {
  const auto number = parse_number(text);
  if (!number || std::abs(*number) > 1e30 || (whole && *number != std::floor(*number)) ||
      static_cast<float>(*number) < static_cast<float>(parameter.min) ||
      static_cast<float>(*number) > static_cast<float>(parameter.max)) {
    reject(parameter, text);
  }
  return *number;
}

}  // namespace

std::optional<std::vector<float>> parse_coordinates(std::string_view text, std::size_t count) {
  std::vector<float> numbers;
  for (const std::string_view piece : split(text, ',')) {
    const auto number = parse_number(piece);
    if (!number || std::abs(*number) > max_coordinate) return std::nullopt;
    numbers.push_back(static_cast<float>(*number));
  }
  if (numbers.size() != count) return std::nullopt;
  return numbers;
}

std::string spoken(std::string_view name) {
  if (name == "chc_plus_plus") return "CHC++";
  static const Words capitals{"AABB", "OBB",    "BVH",  "BSP",  "CHC", "N",
                              "P",    "AVX512", "AVX2", "SSE4", "NEON"};
  Words words;
  for (const std::string_view word : split(name, '_')) {
    const auto known =
        std::ranges::find(capitals, word, [](const std::string& w) { return lower(w); });
    words.emplace_back(known != capitals.end() ? *known : word);
  }
  return join(words, " ");
}

Parameter::Parameter(Declaration declaration, Target bound)
    : Declaration(std::move(declaration)), target(std::move(bound)), default_value(value()) {}

const char* Parameter::type() const {
  constexpr std::array names{"bool", "int", "float", "choice", "text", "text"};
  return names[target.index()];
}

std::string Parameter::value() const {
  return std::visit(Overloaded{[&](const Choice& choice) { return choices[choice.get()]; },
                               [](Place* place) -> std::string {
                                 if (!*place) return "auto";
                                 return fmt::format("{},{},{}", (*place)->x, (*place)->y,
                                                    (*place)->z);
                               },
                               [](const auto* plain) { return text_of(*plain); }},
                    target);
}

void Parameter::set(std::string_view text) const {
  std::visit(Overloaded{[&](bool* on) {
                          const std::string word = lower(text);
                          const bool yes = word == "on" || word == "true";
                          if (!yes && word != "off" && word != "false") reject(*this, text);
                          *on = yes;
                        },
                        [&](int* n) { *n = static_cast<int>(number_for(*this, text, true)); },
                        [&](float* x) { *x = static_cast<float>(number_for(*this, text, false)); },
                        [&](const Choice& choice) { choice.set(choose(text, choices, name)); },
                        [&](std::string* string) { *string = text; },
                        [&](Place* place) {
                          const auto n = parse_coordinates(text, 3);
                          if (!n && text != "auto") reject(*this, text);
                          *place = n ? Place(vec3((*n)[0], (*n)[1], (*n)[2])) : std::nullopt;
                        }},
             target);
}

void Parameter::require_valid(std::string_view text) const {
  const std::string old = value();
  set(text);
  set(old);
}

std::string Parameter::label() const {
  if (name.find('_') == 1) return name.substr(0, 1) + '-' + name.substr(2);  // as in "i-queue"
  std::string text = spoken(name);
  if (text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::string Parameter::range() const {
  if (file) return "a file name";
  const std::string span =
      fmt::format("from {} to {}{}{}", min, max, unit.empty() ? "" : " ", unit);
  const std::array<std::string, 6> words{
      "on or off", "a whole number " + span, "a number " + span, join(choices, ", "),
      "text",      "x,y,z or auto"};
  return words[target.index()];
}

void Parameters::add_bound(Declaration declaration, Parameter::Target target) {
  if (std::ranges::find(list_, declaration.name, &Parameter::name) != list_.end()) {
    throw std::logic_error("the parameter '" + declaration.name + "' is declared twice");
  }
  list_.emplace_back(std::move(declaration), std::move(target)).common = common_;
}

const Parameter& Parameters::operator[](std::string_view name) const {
  Words names;
  for (const Parameter& parameter : list_) names.push_back(parameter.name);
  return list_[choose(name, names, "parameter")];
}

Settings Parameters::values() const {
  Settings settings;
  for (const Parameter& parameter : list_) settings.emplace_back(parameter.name, parameter.value());
  return settings;
}

void Parameters::set(const Settings& settings) const {
  for (const auto& [name, value] : settings) (*this)[name].set(value);
}

void Parameters::reset() const {
  for (const Parameter& parameter : list_) parameter.set(parameter.default_value);
}

}  // namespace cull
