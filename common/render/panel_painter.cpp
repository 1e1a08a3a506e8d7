#include "render/panel_painter.hpp"

#include <algorithm>
#include <glm/gtc/type_ptr.hpp>
#include "geometry/polygon.hpp"

namespace cull {

std::vector<MirrorView> mirror_views(const Scene& scene, const View& view) {
  std::vector<MirrorView> views;
  for (const Mirror& mirror : scene.mirrors) {
    if (mirror.plane.distance(view.eye) <= 0) continue;
    MirrorView& seen = views.emplace_back(MirrorView{view, {}, mirror});
    seen.view.to_clip *= dmat4(reflection(mirror.plane));
    const dvec3 eye = transformed(view.eye, reflection(mirror.plane));
    seen.within.fill(mirror.plane.flipped());
    for (std::size_t i = 0; i < 4; ++i)
      seen.within[i] = plane_through(eye, mirror.polygon[(i + 1) % 4], mirror.polygon[i]);
  }
  std::ranges::sort(views, {}, [&](const MirrorView& seen) {
    return distance(centre_of(seen.mirror.polygon), view.eye);
  });
  return views;
}

void PanelPainter::draw(std::span<const vec3> polygon, const View& view, vec4 colour) {
  if (!program_) program_ = load_program(shader_folder_, "panel");
  glUseProgram(program_->name());
  glBindVertexArray(no_attributes_.name());
  glUniform4fv(glGetUniformLocation(program_->name(), "colour"), 1, value_ptr(colour));
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    const auto in_clip = [&](std::size_t corner) {
      return vec4(view.to_clip * dvec4(polygon[corner], 1));
    };
    const std::array corners{in_clip(0), in_clip(i - 1), in_clip(i)};
    glUniform4fv(glGetUniformLocation(program_->name(), "corners"), 3, value_ptr(corners[0]));
    glDrawArrays(GL_TRIANGLES, 0, 3);
  }
}

void PanelPainter::draw_doors(std::span<const Portal> portals, const View& view,
                              std::span<const Plane> within, bool in_colour) {
  constexpr Colour wood = rgb(0x8A5A3C);
  for (const Portal& portal : portals) {
    if (!portal.shut) continue;
    // A door is a little larger than its opening, so that no pixel slips between the two.
    const vec3 middle = centre_of(portal.polygon);
    const auto leaf = [&](float size, float forward) {
      std::vector<vec3> corners = portal.polygon;
      for (vec3& corner : corners)
        corner = mix(middle, corner, size) + forward * portal.plane.normal;
      return clipped(corners, within);
    };
    draw(leaf(1.02f, 0), view, in_colour ? vec4(wood, 1) : vec4(0));
    for (const float side : {-0.004f, 0.004f})
      draw(leaf(0.75f, side * distance(middle, portal.polygon[0])), view,
           in_colour ? vec4(1.2f * wood, 1) : vec4(0));
  }
}

void PanelPainter::draw_glass(const Mirror& mirror, const View& view, bool in_colour) {
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  draw(mirror.polygon, view, vec4(rgb(0x9CC4D8), in_colour ? 0.18f : 0));
  glDisable(GL_BLEND);
}

}  // namespace cull
