#include "course/funnel.hpp"

#include <algorithm>

namespace cull {

namespace {

std::string short_count(std::uint64_t count) {
  return count < 1'000'000 ? with_commas(count)
                           : fmt::format("{:.3g}M", static_cast<double>(count) / 1e6);
}

/// What is left, and the share that this stage took if there is room for that.
std::string caption(std::uint64_t before, std::uint64_t after, bool roomy) {
  if (after >= before || !roomy) return short_count(after);
  const double percent = 100.0 * static_cast<double>(before - after) / static_cast<double>(before);
  return fmt::format("{} (−{:.0f}%)", short_count(after), percent);
}

}  // namespace

Banner funnel(const Words& things, std::span<const FunnelStage> stages, const BannerSpace& space) {
  const float line = 1.3f * space.line;
  const float margin = 0.5f * space.line;
  const float width = (space.size.x - 2 * margin) / static_cast<float>(stages.size());
  const float pitch = (space.size.y - 2 * line - margin) / static_cast<float>(things.size());
  const float tallest = std::max(pitch - line, 1.0f);

  Sketch sketch;
  for (std::size_t i = 0; i < stages.size(); ++i) {
    const FunnelStage& stage = stages[i];
    const float left = margin + static_cast<float>(i) * width;
    const float right = left + width;
    const float middle = left + width / 2;
    const Ink text = stage.ran ? Ink::plain : Ink::outside;
    sketch.label({middle, margin / 2 + line / 2, 0}, stage.name, stage.marked ? Ink::focus : text);
    sketch.label({middle, space.size.y - margin / 2 - line / 2, 0}, stage.note, text);
    if (i > 0)
      sketch.line({left, margin, 0}, {left, space.size.y - margin, 0}, {Ink::plain, 1, 0.15f});
    if (stage.marked) {
      sketch.outline(std::array<vec3, 4>{{{left, 2, 0},
                                          {right, 2, 0},
                                          {right, space.size.y - 2, 0},
                                          {left, space.size.y - 2, 0}}},
                     {Ink::focus});
    }

    for (std::size_t thing = 0; thing < things.size(); ++thing) {
      // The band stands on a line, and what a stage takes is the wedge over its slope.
      const float foot = margin / 2 + line + static_cast<float>(thing) * pitch + tallest;
      const auto top = [&](std::uint64_t count) {
        const float share = static_cast<float>(count) /
                            static_cast<float>(std::max<std::uint64_t>(stages[0].left[thing], 1));
        return foot - (count > 0 ? std::max(share * tallest, 1.5f) : 0);
      };
      const std::uint64_t before = stages[i > 0 ? i - 1 : 0].left[thing];
      const std::uint64_t after = stage.left[thing];
      const vec3 enters{left, top(before), 0};
      const vec3 leaves{right, top(after), 0};
      sketch.fill(std::array{enters, leaves, vec3(right, foot, 0), vec3(left, foot, 0)},
                  {Ink::kept, 1, stage.ran ? 1 : 0.45f});
      sketch.fill(std::array{enters, vec3(right, enters.y, 0), leaves}, {stage.ink, 1, 0.85f});
      const std::string words = i == 0 ? short_count(after) + " " + things[thing]
                                       : caption(before, after, width > 7.6f * space.line);
      if (stage.ran) sketch.label({middle, foot + line / 2, 0}, words);
    }
  }
  return {{}, std::move(sketch)};
}

std::string milliseconds(double ms) { return fmt::format("{:.{}f} ms", ms, ms < 1 ? 2 : 1); }

}  // namespace cull
