#include "ui/widgets.hpp"

#include <algorithm>
#include <cmath>

namespace cull {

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
  const auto spoken = [](std::string word) {
    std::ranges::replace(word, '_', ' ');
    return word;
  };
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

void put_swatch(const Ui& ui, const Rect& rect, const LegendEntry& entry) {
  using Mark = LegendEntry::Mark;
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const Mark mark = entry.mark;
  const Colour colour = entry.colour.value_or(ui.colour(entry.ink));
  if (mark == Mark::outline) {
    draw.AddRect(im(rect.low), im(rect.high), packed(colour), 0, 0, 1.5f * ui.scale());
    return;
  }
  const auto pulse = static_cast<float>(0.8 + 0.2 * std::cos(2 * pi * ImGui::GetTime()));
  const float alpha = mark == Mark::pulsing ? pulse : 1;
  if (mark != Mark::hatched)
    draw.AddRectFilled(im(rect.low), im(rect.high),
                       packed(colour, mark == Mark::wash ? 0.35f : alpha));
  if (mark != Mark::striped && mark != Mark::hatched) return;
  const vec2 middle = rect.centre();
  const ImU32 dark = packed(mark == Mark::striped ? colour * 0.6f : colour);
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
