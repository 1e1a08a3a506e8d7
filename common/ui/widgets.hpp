#pragma once

// Small pieces that the panels are made of. Text is never taken as a format string, since it may
// come from a model file.

#include "course/lesson.hpp"
#include "ui/ui.hpp"

namespace cull {

/// A window that stays where it is put, for as long as this object lives. It has no background:
/// the whole frame is cleared to the panels' colour, which a software renderer does much faster.
class Panel {
 public:
  Panel(const char* name, const Rect& rect, ImGuiWindowFlags more_flags = 0);
  ~Panel() { ImGui::End(); }
  Panel(const Panel&) = delete;
  Panel& operator=(const Panel&) = delete;
};

inline constexpr ImGuiWindowFlags no_scrolling =
    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

class WithFont {
 public:
  explicit WithFont(ImFont* font);
  ~WithFont() { ImGui::PopFont(); }
  WithFont(const WithFont&) = delete;
  WithFont& operator=(const WithFont&) = delete;
};

vec2 size_of(std::string_view words);
vec2 cursor();
void text(std::string_view words);
void text(std::string_view words, Colour colour);
void wrapped(std::string_view words, Colour colour);
/// A small title over a part of a panel.
void heading(const Ui& ui, std::string_view words);
/// Draws at a place, and takes no room.
void put_text(vec2 at, std::string_view words, Colour colour);

/// Shows when the pointer rests on the last widget.
void tooltip(std::string_view words);

/// Stays on the current line if there is room for `width`, and else starts a new one.
void flow(float width, float gap = -1);
float button_width(std::string_view label);

/// A button that a script finds as `name`. It looks pressed while `on`.
bool button(Ui& ui, const std::string& name, const std::string& label, std::string_view help,
            bool on = false);
/// Returns true when the choice changes. An index outside `choices` shows `other`.
bool choice_box(Ui& ui, const std::string& name, int& index, const Words& choices,
                std::string_view other = {});
/// A bar that fills up to the value, with no handle to cover it. `format` is printf's. Returns true
/// when the value changes.
bool slider(const Ui& ui, const char* id, float& value, vec2 range, const std::string& format,
            bool logarithmic = false);
bool slider(const Ui& ui, const char* id, int& value, ivec2 range, const std::string& format,
            bool logarithmic = false);
/// Opens under the last widget when `wanted`. If it returns true, end it with ImGui::EndPopup().
bool begin_menu(const Ui& ui, const char* name, bool wanted);
/// Returns true on Enter.
bool text_field(const char* hint, std::string& value);

/// The least of 1, 2, 5, 10, 20 and so on, times a power of ten, that is at least `rough`.
float round_step(float rough);

/// Filled from the left to `share`, with so much of the accent colour.
void put_bar(const Ui& ui, ImDrawList& draw, const Rect& rect, float share, float strength);
void put_swatch(const Ui& ui, const Rect& rect, const LegendEntry& entry);
void put_illustration(const Ui::Illustration& illustration, const Rect& rect);

}  // namespace cull
