#include "drawings.hpp"

#include <algorithm>
#include <cmath>

namespace cull {

void draw_lens(const Outcome& outcome, const Lens& lens, const Frustum& frustum,
               std::span<const Camera> views, Overlay& overlay) {
  Sketch& sketch = overlay.observer;
  overlay.frustum_shown = false;
  overlay.frustum = frustum;
  sketch.outline(frustum.corners, {.ink = Ink::focus, .on_top = true});
  for (int side = 0; side < side_count; ++side)
    sketch.fill(face_of(frustum.corners, side), {.ink = Ink::focus, .alpha = 0.06f});
  sketch.outline(outcome.frustum.corners, {Ink::plain, 1.5f, 0.9f, true});
  for (const vec3& corner : face_of(outcome.frustum.corners, 4))
    sketch.line(outcome.camera.eye, corner, {Ink::plain, 1, 0.7f, true});

  std::array<vec3, 24> rim;
  for (std::size_t i = 0; i < rim.size(); ++i) {
    const float angle = 2 * pi * static_cast<float>(i) / rim.size();
    rim[i] = view_from(outcome.camera, lens, {std::cos(angle), std::sin(angle)}).eye;
  }
  sketch.outline(rim, {Ink::cyan, 3, 1, true});
  for (const Camera& view : views) sketch.dot(view.eye, {Ink::cyan, 3, 1, true});

  const auto in_focus = [&](float x, float y) {
    return views[0].eye + lens.focus * direction_through(views[0], {x, y});
  };
  const std::array sharp{in_focus(-1, -1), in_focus(1, -1), in_focus(1, 1), in_focus(-1, 1)};
  sketch.outline(sharp, {Ink::violet, 2, 1, true});
  sketch.fill(sharp, {.ink = Ink::violet, .alpha = 0.15f});
  overlay.legend.insert(overlay.legend.end(), {{"lens", Ink::focus, Mark::outline},
                                               {"pinhole", Ink::plain, Mark::outline},
                                               {"in focus", Ink::violet, Mark::wash}});
}

Banner ray_diagram(const Lens& lens, float distance, const std::string& name,
                   const BannerSpace& space) {
  // Real images lie a hair's breadth from the film, so the drawing has a far longer focal length.
  const float farthest = std::max(distance, lens.focus);
  const Lens drawn{.focal_length = 0.4f * std::min(distance, lens.focus)};
  const float longest = image_distance(drawn, std::min(distance, lens.focus));
  const float front = 0.5f * space.size.x;
  const float rear = front + (lens.thickness > 0 ? 3 * space.line : 0);
  const auto before = [&](float l) { return front - l / farthest * 0.42f * space.size.x; };
  const auto behind = [&](float l) {
    return rear + image_distance(drawn, l) / longest * 0.36f * space.size.x;
  };
  const float axis = space.size.y / 2;
  const float half = axis - 1.5f * space.line;
  const float film = behind(lens.focus);

  Sketch sketch;
  const auto upright = [&](float x, float reach, Pen pen) {
    sketch.line({x, axis - reach, 0}, {x, axis + reach, 0}, pen);
  };
  const auto light_from = [&](float l, Ink ink) {
    const float at_film = half * (1 - (film - rear) / (behind(l) - rear));
    for (const float side : {-1.0f, 1.0f}) {
      const std::array<vec3, 4> ray{{{before(l), axis, 0},
                                     {front, axis + side * half, 0},
                                     {rear, axis + side * half, 0},
                                     {film, axis + side * at_film, 0}}};
      for (std::size_t i = 1; i < ray.size(); ++i) sketch.line(ray[i - 1], ray[i], {ink, 1.5f});
      if (behind(l) > film) sketch.dashes(ray.back(), {behind(l), axis, 0}, {ink, 1});
    }
    sketch.dot({before(l), axis, 0}, {ink, 8});
    upright(film, std::abs(at_film), {ink, 6});
  };
  upright(film, half, {Ink::plain, 2});
  upright(front, half, {Ink::cyan, 3});
  upright(rear, half, {Ink::cyan, 3});
  light_from(lens.focus, Ink::violet);
  light_from(distance, Ink::rose);

  const float top = 0.75f * space.line;
  const float bottom = space.size.y - top;
  const auto inside = [&](float x) {
    return std::clamp(x, 7 * space.line, std::max(space.size.x - 9 * space.line, 7 * space.line));
  };
  sketch.label({inside(before(lens.focus)), top, 0},
               fmt::format("in focus: l = {:.3g} m", lens.focus), Ink::violet);
  sketch.label({inside(std::min(before(distance), front - 11 * space.line)), bottom, 0},
               fmt::format("{}: l = {:.3g} m", excerpt(name, 12), distance), Ink::rose);
  sketch.label({(front + rear) / 2, bottom, 0}, lens.thickness > 0 ? "H      H′" : "not to scale",
               Ink::cyan);
  sketch.label({inside(film), top, 0},
               fmt::format("film: l′ = {:.1f} mm", 1000 * image_distance(lens, lens.focus)));
  sketch.label({inside(space.size.x), bottom, 0},
               fmt::format("l′ = {:.1f} mm, blur {:.1f} mm", 1000 * image_distance(lens, distance),
                           1000 * circle_of_confusion(lens, distance)),
               Ink::rose);
  return {{}, std::move(sketch)};
}

LinePlot plot_of_blur(const Camera& camera, const Lens& lens, int image_height) {
  constexpr int points = 100;
  const float film_height =
      2 * image_distance(lens, lens.focus) * std::tan(glm::radians(camera.fov) / 2);
  LinePlot plot{"Circle of confusion", "distance, m", "pixels across", {{"blur", Ink::rose}}, true};
  for (int i = 0; i <= points; ++i) {
    const float z =
        camera.z_near * std::pow(camera.z_far / camera.z_near, static_cast<float>(i) / points);
    plot.series[0].points.emplace_back(
        z, circle_of_confusion(lens, z) / film_height * static_cast<float>(image_height));
  }
  return plot;
}

}  // namespace cull
