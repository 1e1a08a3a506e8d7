#pragma once

// A parameter is declared once, on a member of its lesson. The control, its tooltip, --set,
// --describe, saved states and the table in the page all come from that declaration.

#include <functional>
#include <optional>
#include <type_traits>
#include <variant>

#include "base/text.hpp"
#include "geometry/math.hpp"

namespace cull {

struct Declaration {
  std::string name;  ///< In snake_case. The control's label is made from it.
  std::string help;
  double min = 0;
  double max = 0;
  std::string unit;
  Words choices;  ///< One for each value of the enum, in its order.
  bool logarithmic = false;
  bool button = false;  ///< Shows a bool as a button that stays down.
  bool file = false;    ///< A text that names a file, which a saved state gives relative to itself.
  bool lossy = false;   ///< Can cull something visible when moved off its default.
  std::string scene;    ///< The one scene in which it has an effect; empty for all.
  bool for_files = false;       ///< Has an effect only on a scene from a model file.
  std::function<bool()> shown;  ///< If given, the control is hidden while this says false.
};

/// A place in the scene, written "x,y,z". Empty, or "auto", leaves the choice to the lesson; it
/// becomes that again when the scene changes.
using Place = std::optional<vec3>;

class Parameter : public Declaration {
 public:
  /// An enum's value as an index into `choices`.
  struct Choice {
    std::function<int()> get;
    std::function<void(int)> set;
  };
  using Target = std::variant<bool*, int*, float*, Choice, std::string*, Place*>;

  Parameter(Declaration declaration, Target bound);

  /// "bool", "int", "float", "choice" or "text".
  const char* type() const;
  std::string value() const;
  /// Throws an InputError, and keeps the old value, if `text` is of another type or out of range.
  void set(std::string_view text) const;
  /// Throws what set() would, and changes nothing.
  void require_valid(std::string_view text) const;
  std::string label() const;
  /// The values that it takes, in words.
  std::string range() const;

  Target target;
  std::string default_value;
  bool common = false;  ///< Whether every lesson has it.
};

/// Pairs of a name and a value as text.
using Settings = std::vector<std::pair<std::string, std::string>>;

class Parameters {
 public:
  /// `value` is a bool, int, float, enum, std::string or Place. What it holds now is the default.
  template <class Value>
  void add(Value& value, Declaration declaration) {
    if constexpr (std::is_enum_v<Value>) {
      add_bound(std::move(declaration),
                Parameter::Choice{[&value] { return static_cast<int>(value); },
                                  [&value](int index) { value = static_cast<Value>(index); }});
    } else {
      add_bound(std::move(declaration), &value);
    }
  }

  /// Refuses an unknown name, and suggests the nearest.
  const Parameter& operator[](std::string_view name) const;
  auto begin() const { return list_.begin(); }
  auto end() const { return list_.end(); }

  /// Those that are added from now on are not the lesson's own.
  void begin_common() { common_ = true; }

  Settings values() const;
  void set(const Settings& settings) const;
  void reset() const;

 private:
  void add_bound(Declaration declaration, Parameter::Target target);

  std::vector<Parameter> list_;
  bool common_ = false;
};

/// A name or a choice as the controls show it: "polygon_bsp" is "polygon BSP".
std::string spoken(std::string_view name);

/// `count` numbers between commas, each within the range of coordinates.
std::optional<std::vector<float>> parse_coordinates(std::string_view text, std::size_t count);

}  // namespace cull
