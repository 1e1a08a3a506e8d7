// A lesson's hierarchy, under the views and linked to them.

#include <algorithm>

#include "ui/desk.hpp"
#include "ui/widgets.hpp"

namespace cull {
namespace {

using Node = TreeDiagram::Node;
using NodeState = TreeDiagram::State;

/// A subtree that one test has dropped goes dark.
ImU32 colour_for(const Ui& ui, const Node& node) {
  if (node.state == NodeState::waiting) return packed(ui.shades().text, 0.4f);
  const bool dark = node.state == NodeState::implied && node.result == Containment::outside;
  return packed(ui.colour(ink_of(node.result)), dark ? 0.25f : 1);
}

void put_node(const Ui& ui, const Node& node, vec2 at) {
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  const float radius = (node.state == NodeState::tested ? 4.5f : 2.2f) * ui.scale();
  const ImU32 colour = colour_for(ui, node);
  if (node.cut_off) {
    const vec2 foot = vec2(2.5f, 9) * ui.scale();
    draw.AddTriangleFilled(im(at), im(at + foot), im(at + foot * vec2(-1, 1)), colour);
  }
  if (node.state == NodeState::tested && node.result == Containment::outside) {
    draw.AddCircleFilled(im(at), radius, packed(ui.shades().well), 10);
    draw.AddCircle(im(at), radius, colour, 10, 1.8f * ui.scale());
  } else {
    draw.AddCircleFilled(im(at), radius, colour, node.state == NodeState::tested ? 10 : 6);
  }
}

/// A lit square for each plane that has still to be tested.
void put_mask(const Ui& ui, vec2 at, std::string_view label, unsigned mask) {
  const float side = ImGui::GetFontSize() + ui.scale();
  put_text(at, label, ui.shades().faint);
  at.x += size_of("mask out ").x;
  for (int bit = 0; bit < side_count; ++bit) {
    const bool set = ((mask >> bit) & 1U) != 0;
    const std::string_view letter = std::string_view("LRBTNF").substr(bit, 1);
    ImGui::GetWindowDrawList()->AddRectFilled(
        im(at), im(at + side), packed(set ? ui.colour(Ink::focus) : ui.shades().control));
    put_text(at + vec2((side - size_of(letter).x) / 2, 0), letter,
             set ? ui.shades().well : ui.shades().faint);
    at.x += side + 2;
  }
}

}  // namespace

void show_diagram(Desk& desk) {
  Lab& lab = desk.lab;
  const Ui& ui = desk.ui;
  desk.diagram = lab.exhibiting ? std::nullopt : lab.lesson().diagram(lab.outcome());

  const Rect& rect = desk.layout.diagram;
  if (!desk.diagram || rect.empty()) return;
  const auto& nodes = desk.diagram->nodes;

  const Panel panel("diagram", rect, no_scrolling);
  const WithFont font(ui.fonts().caption);
  ImDrawList& draw = *ImGui::GetWindowDrawList();
  ImGui::PushClipRect(im(rect.low), im(rect.high), false);
  draw.AddRectFilled(im(rect.low + vec2(0, 2)), im(rect.high), packed(ui.shades().well));

  int levels = 1;
  for (const Node& node : nodes) levels = std::max(levels, node.depth);
  const vec2 margin = vec2(10, 14) * ui.scale();
  const auto place = [&](const Node& node) {
    return rect.low + margin +
           (rect.size() - 2.0f * margin) *
               vec2(node.x, static_cast<float>(node.depth) / static_cast<float>(levels));
  };
  for (const Node& node : nodes)
    draw.AddLine(im(place(nodes[node.parent])), im(place(node)), colour_for(ui, node), ui.scale());

  const Step* step = lab.stepper.current();
  const vec2 pointer = from_im(ImGui::GetMousePos());
  const Node* shown = nullptr;
  const Node* hovered = nullptr;
  float nearest = ImGui::IsWindowHovered() ? 10 * ui.scale() : 0;
  for (const Node& node : nodes) {
    put_node(ui, node, place(node));
    if (step != nullptr && step->node == node.id) shown = &node;
    if (distance(place(node), pointer) >= nearest) continue;
    nearest = distance(place(node), pointer);
    hovered = &node;
  }
  if (!nodes.empty())
    desk.ui.spots["diagram.root"] = {place(nodes[0]) - 1.0f, place(nodes[0]) + 1.0f};

  if (shown != nullptr)
    draw.AddCircle(im(place(*shown)), 8 * ui.scale(), packed(ui.colour(Ink::focus)), 16,
                   2.5f * ui.scale());
  if (hovered != nullptr) {
    draw.AddCircle(im(place(*hovered)), 8 * ui.scale(), packed(ui.shades().text), 16,
                   1.5f * ui.scale());
    lab.hovered = hovered->box;
    shown = hovered;
    if (ImGui::IsMouseClicked(ImGuiMouseButton_Left) && hovered->state != NodeState::implied) {
      lab.tab = Tab::steps;
      lab.stepper.go_to_node(hovered->id);
    }
  }
  const vec2 corner = rect.low + vec2(8, 6) * ui.scale();
  if (shown != nullptr && shown->state == NodeState::tested) {
    put_mask(ui, corner, "mask in", shown->mask_before);
    const vec2 right{rect.high.x - size_of("mask out ").x - 8 * ImGui::GetFontSize(), corner.y};
    if (shown->result != Containment::outside) put_mask(ui, right, "mask out", shown->mask_after);
  } else {
    put_text(corner, "TREE: large nodes were tested", ui.shades().faint);
  }
  ImGui::PopClipRect();
}

}  // namespace cull
