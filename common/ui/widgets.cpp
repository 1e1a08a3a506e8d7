#include "ui/widgets.hpp"

#include <algorithm>
#include <cmath>

#include "course/parameters.hpp"

namespace cull {
namespace {

/// Draws the bar, and lets ImGui's own slider lie over it, unseen but for its text.
template <class Slider>
bool over_a_bar(const Ui& ui, float value, vec2 range, bool logarithmic, Slider imgui_slider) {
  const auto scaled = [&](float x) {
    return logarithmic ? std::log(std::max(x, range.x > 0 ? range.x : 0.1f)) : x;
  };
  const float span = scaled(range.y) - scaled(range.x);
  const Rect rect{cursor(), cursor() + vec2(ImGui::CalcItemWidth(), ImGui::GetFrameHeight())};
  put_bar(ui, *ImGui::GetWindowDrawList(), rect,
          span > 0 ? (scaled(value) - scaled(range.x)) / span : 1, 0.27f);

  for (const ImGuiCol part : {ImGuiCol_FrameBg, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive})
    ImGui::PushStyleColor(part, packed(ui.shades().accent, 0));
  for (const ImGuiCol part : {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive})
    ImGui::PushStyleColor(part, packed(ui.shades().accent, 0.14f));
  const bool changed =
      imgui_slider(ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_NoRoundToFormat |
                   (logarithmic ? ImGuiSliderFlags_Logarithmic : 0));
  ImGui::PopStyleColor(5);
  return changed;
}

}  // namespace

WithFont::WithFont(ImFont* font) {
#if IMGUI_VERSION_NUM >= 19200
  ImGui::PushFont(font, font->LegacySize);
#else
  ImGui::PushFont(font);
#endif
}

Panel::Panel(const char* name, const Rect& rect, ImGuiWindowFlags more_flags) {
  ImGui::SetNextWindowPos(im(rect.low));
  ImGui::SetNextWindowSize(im(max(rect.size(), 1.0f)));
  ImGui::Begin(name, nullptr,
               more_flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing);
}

vec2 size_of(std::string_view words) {
  if (words.empty()) return {0, ImGui::GetFontSize()};
  return from_im(ImGui::CalcTextSize(words.data(), words.data() + words.size()));
}

vec2 cursor() { return from_im(ImGui::GetCursorScreenPos()); }

void text(std::string_view words) { ImGui::TextUnformatted(std::string(words).c_str()); }

void text(std::string_view words, Colour colour) {
  ImGui::PushStyleColor(ImGuiCol_Text, packed(colour));
  text(words);
  ImGui::PopStyleColor();
}

void wrapped(std::string_view words, Colour colour) {
  ImGui::PushTextWrapPos(0);
  text(words, colour);
  ImGui::PopTextWrapPos();
}

void heading(const Ui& ui, std::string_view words) {
  ImGui::AlignTextToFramePadding();
  const WithFont font(ui.fonts().caption);
  text(words, ui.shades().faint);
}

void put_text(vec2 at, std::string_view words, Colour colour) {
  if (words.empty()) return;
  ImGui::GetWindowDrawList()->AddText(im(at), packed(colour), words.data(),
                                      words.data() + words.size());
}

void tooltip(std::string_view words) {
  if (words.empty() || !ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) ||
      ImGui::IsAnyItemActive())
    return;
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(22 * ImGui::GetFontSize());
  text(words);
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
}

void flow(float width, float gap) {
  ImGui::SameLine(0, gap);
  if (ImGui::GetContentRegionAvail().x < width) ImGui::NewLine();
}

float button_width(std::string_view label) {
  return size_of(label).x + 2 * ImGui::GetStyle().FramePadding.x;
}

bool button(Ui& ui, const std::string& name, const std::string& label, std::string_view help,
            bool on) {
  if (on) {
    ImGui::PushStyleColor(ImGuiCol_Text, packed(ui.shades().well));
    for (const ImGuiCol part : {ImGuiCol_Button, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive}) {
      ImGui::PushStyleColor(part, packed(ui.shades().accent));
    }
  }
  const bool pressed = ImGui::Button((label + "###" + name).c_str());
  if (on) ImGui::PopStyleColor(4);
  ui.spot(name);
  tooltip(help);
  return pressed;
}

bool choice_box(Ui& ui, const std::string& name, int& index, const Words& choices,
                std::string_view other) {
  const int before = index;
  const int count = static_cast<int>(choices.size());
  const Rect box{cursor(), cursor() + vec2(ImGui::CalcItemWidth(), ImGui::GetFrameHeight())};
  const vec2 padding = from_im(ImGui::GetStyle().FramePadding);
  ui.spots[name] = box;

  // A file's name is drawn apart, because ImGui would cut it at "##".
  const bool listed = index >= 0 && index < count;
  if (ImGui::BeginCombo(("##" + name).c_str(), listed ? spoken(choices[index]).c_str() : "",
                        ImGuiComboFlags_HeightLarge)) {
    for (int i = 0; i < count; ++i) {
      if (ImGui::Selectable(spoken(choices[i]).c_str(), i == before)) index = i;
      ui.spot(name + "=" + choices[i]);
    }
    if (ui.closing_popups) ImGui::CloseCurrentPopup();
    ImGui::EndCombo();
  }
  if (!listed) {
    ImGui::PushClipRect(im(box.low), {box.high.x - box.size().y, box.high.y}, true);
    put_text(box.low + padding, other, ui.shades().text);
    ImGui::PopClipRect();
  }
  return index != before;
}

bool slider(const Ui& ui, const char* id, float& value, vec2 range, const std::string& format,
            bool logarithmic) {
  return over_a_bar(ui, value, range, logarithmic, [&](ImGuiSliderFlags flags) {
    return ImGui::SliderFloat(id, &value, range.x, range.y, format.c_str(), flags);
  });
}

bool slider(const Ui& ui, const char* id, int& value, ivec2 range, const std::string& format,
            bool logarithmic) {
  return over_a_bar(ui, static_cast<float>(value), range, logarithmic, [&](ImGuiSliderFlags flags) {
    return ImGui::SliderInt(id, &value, range.x, range.y, format.c_str(), flags);
  });
}

bool begin_menu(const Ui& ui, const char* name, bool wanted) {
  if (wanted) ImGui::OpenPopup(name);
  if (!ImGui::IsPopupOpen(name)) return false;
  const bool on_right = ImGui::GetItemRectMax().x > ImGui::GetIO().DisplaySize.x / 2;
  const float x = on_right ? ImGui::GetItemRectMax().x : ImGui::GetItemRectMin().x;
  ImGui::SetNextWindowPos({x, ImGui::GetItemRectMax().y + 2}, ImGuiCond_Always,
                          {on_right ? 1.0f : 0.0f, 0});
  const bool open = ImGui::BeginPopup(name);
  if (open && ui.closing_popups) ImGui::CloseCurrentPopup();
  return open;
}

bool text_field(const char* hint, std::string& value) {
  constexpr std::size_t longest = 4096;
  std::string buffer = value;
  buffer.resize(longest);
  const bool entered = ImGui::InputTextWithHint(
      "##text", hint, buffer.data(), longest,
      ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  value = buffer.substr(0, buffer.find('\0'));
  return entered;
}

float round_step(float rough) {
  const float decade = std::pow(10.0f, std::floor(std::log10(rough)));
  for (const float factor : {1.0f, 2.0f, 5.0f}) {
    if (factor * decade >= rough) return factor * decade;
  }
  return 10 * decade;
}

void put_bar(const Ui& ui, ImDrawList& draw, const Rect& rect, float share, float strength) {
  const float rounding = ImGui::GetStyle().FrameRounding;
  const float end = std::round(rect.low.x + std::clamp(share, 0.0f, 1.0f) * rect.size().x);
  // Side by side, since a software renderer pays for each pixel.
  if (end < rect.high.x)
    draw.AddRectFilled({std::max(end - 2 * rounding, rect.low.x), rect.low.y}, im(rect.high),
                       packed(ui.shades().control), rounding);
  if (end > rect.low.x)
    draw.AddRectFilled(im(rect.low), {end, rect.high.y},
                       packed(mix(ui.shades().control, ui.shades().accent, strength)), rounding);
}

void put_swatch(const Ui& ui, const Rect& rect, const LegendEntry& entry) {
  using enum Mark;
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const auto mark = entry.mark;
  const Colour colour = entry.colour.value_or(ui.colour(entry.ink));
  // A picture's own colour may be the very white or black of the panel.
  if (entry.colour)
    draw.AddRectFilled(im(rect.low - ui.scale()), im(rect.high + ui.scale()),
                       packed(Colour(0.45f)));
  if (mark == outline) {
    draw.AddRect(im(rect.low), im(rect.high), packed(colour), 0, 0, 1.5f * ui.scale());
    return;
  }
  const auto pulse = static_cast<float>(0.8 + 0.2 * std::cos(2 * pi * ImGui::GetTime()));
  const float alpha = mark == pulsing ? pulse : 1;
  if (mark != hatched)
    draw.AddRectFilled(im(rect.low), im(rect.high), packed(colour, mark == wash ? 0.35f : alpha));
  if (mark != striped && mark != hatched) return;
  const vec2 middle = rect.centre();
  const ImU32 dark = packed(mark == striped ? colour * 0.6f : colour);
  draw.AddLine(im(rect.low), im(rect.high - 1.0f), dark, 1.5f * ui.scale());
  draw.AddLine({middle.x, rect.low.y}, {rect.high.x - 1, middle.y - 1}, dark, 1.5f * ui.scale());
  draw.AddLine({rect.low.x, middle.y}, {middle.x - 1, rect.high.y - 1}, dark, 1.5f * ui.scale());
}

void put_illustration(const Ui::Illustration& illustration, const Rect& rect) {
  // ImTextureID is a pointer in some versions of ImGui and an integer in others.
  // NOLINTNEXTLINE(performance-no-int-to-ptr,readability-qualified-auto)
  const auto id = (ImTextureID) static_cast<std::uintptr_t>(illustration.texture.name());
  ImGui::GetWindowDrawList()->AddImage(id, im(rect.low), im(rect.high));
}

}  // namespace cull
