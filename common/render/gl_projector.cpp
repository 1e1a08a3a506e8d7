#include "render/gl_projector.hpp"

namespace cull {

namespace {

/// From the cube's high side, with all depths `behind` pixels farther.
View view_along(const Projector::Setting& setting, double behind) {
  const double scale = 2.0 / setting.box.size().x;
  dmat4 to_clip(0);
  to_clip[(setting.axis + 1) % 3][0] = to_clip[(setting.axis + 2) % 3][1] = scale;
  to_clip[setting.axis][2] = -scale / 2;  // with room to spare in depth
  to_clip[3] =
      dvec4(0, 0, behind / setting.resolution, 1) - to_clip * dvec4(setting.box.centre(), 0);
  return {.to_clip = to_clip, .parallel = true, .z_far = 2};
}

}  // namespace

void GlProjector::clear(const Setting& setting) {
  setting_ = setting;
  queries_.give_back_all();
  sent_.clear();
  meshes_.end();
  target_.begin(ivec2(setting.resolution));
  glClear(GL_DEPTH_BUFFER_BIT);
}

void GlProjector::test(const Body& body) {
  sent_.push_back(queries_.take(GL_SAMPLES_PASSED));
  glBeginQuery(GL_SAMPLES_PASSED, queries_.name(sent_.back()));
  paint(body, true);
  glEndQuery(GL_SAMPLES_PASSED);
}

void GlProjector::paint(const Body& body, bool testing) {
  const View view = view_along(setting_, testing && setting_.fattened ? 1 : 0);
  const auto* id = std::get_if<ObjectId>(&body);
  meshes_.begin(view);
  meshes_.show_both_sides();
  glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
  glDepthMask(testing ? GL_FALSE : GL_TRUE);
  glDepthFunc(testing ? GL_GEQUAL : GL_LESS);
  if (id == nullptr) {
    boxes_.begin(view, false);
    glDisable(GL_CULL_FACE);
    return boxes_.draw(std::get<Obb>(body), view);
  }
  const mat4& transform = meshes_.scene().objects.at(*id).transform;
  meshes_.draw_solid(*id, transform);
  if (!setting_.fattened) return;
  // A sheet that is seen edge on has only lines, and a rod that is seen end on only points.
  for (const GLenum mode : {GL_LINE, GL_POINT}) {
    glPolygonMode(GL_FRONT_AND_BACK, mode);
    meshes_.draw_solid(*id, transform);
  }
  glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

std::vector<std::uint32_t> GlProjector::results() {
  std::vector<std::uint32_t> counts(sent_.size());
  for (std::size_t i = 0; i < sent_.size(); ++i)
    glGetQueryObjectuiv(queries_.name(sent_[i]), GL_QUERY_RESULT, &counts[i]);
  glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
  meshes_.end();
  return counts;
}

}  // namespace cull
