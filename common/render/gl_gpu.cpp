#include "render/gl_gpu.hpp"

#include <algorithm>

namespace cull {
namespace {

constexpr Colour sky_colour = rgb(0x5E97D6);

void set_colour_writes(bool on) {
  const GLboolean mask = on ? GL_TRUE : GL_FALSE;
  glColorMask(mask, mask, mask, mask);
}

}  // namespace

void GlGpu::tidy() {
  if (active_) end_query();
  meshes_.end();
  set_colour_writes(true);
  set_state(drawing_state);
}

void GlGpu::begin(const Picture& picture, ivec2 size, bool smooth) {
  tidy();
  queries_.give_back_all();
  timers_.give_back_all();
  stamps_.clear();
  view_ = picture.view;
  parts_ = picture.parts;
  sky_wanted_ = picture.ground;
  image_.begin(size, smooth);
  clear(haze_colour);
}

void GlGpu::begin_image(const Camera& camera, ivec2 size, const GpuState& state) {
  begin({.view = view_of(camera)}, size, false);
  if (state.colour != GpuState::Colour::shaded) clear_to_zero();
  next_number_ = 1;
  set_state(state);
}

void GlGpu::draw_sky() {
  if (!std::exchange(sky_wanted_, false)) return;
  const Backdrop& backdrop = meshes_.scene().backdrop;
  tidy();
  backdrop_.draw(view_, backdrop, {sky_colour, haze_colour, backdrop.ground * 0.88f});
}

void GlGpu::end_image(std::span<const ObjectId> see_through) {
  const Scene& scene = meshes_.scene();
  std::vector<ObjectId> blended;
  for (const ObjectId id : see_through) {
    scene.material_of(id).opacity == Opacity::blended ? blended.push_back(id) : draw(id);
  }
  draw_sky();

  // Blending needs what lies behind, so these go from the back to the front.
  std::ranges::sort(blended, std::greater(),
                    [&](ObjectId id) { return distance(scene.spheres[id].centre, view_.eye); });
  for (const ObjectId id : blended) draw(id);
  tidy();
}

void GlGpu::set_state(const GpuState& state) {
  state_ = state;
  painter_ = Painter::none;
}

/// The real state change: another program, and other masks.
void GlGpu::use(Painter painter) {
  if (std::exchange(painter_, painter) == painter) return;
  meshes_.begin(view_);
  if (painter == Painter::boxes) {
    if (!boxes_) boxes_.emplace(shader_folder_);
    boxes_->begin(view_, state_.test == GpuState::DepthTest::not_farther);
  }
  constexpr std::array<GLenum, 3> tests{GL_LESS, GL_LEQUAL, GL_ALWAYS};
  glDepthFunc(tests[static_cast<std::size_t>(state_.test)]);
  glDepthMask(state_.depth_writes ? GL_TRUE : GL_FALSE);
  set_colour_writes(state_.colour != GpuState::Colour::untouched);
  if (state_.colour != GpuState::Colour::counted) return;
  glEnable(GL_BLEND);
  glBlendFunc(GL_ONE, GL_ONE);
}

void GlGpu::draw_part(ObjectId id, std::span<const TriangleRange> runs) {
  const Scene& scene = meshes_.scene();
  const mat4& transform = scene.objects[id].transform;
  use(Painter::meshes);
  if (state_.colour == GpuState::Colour::shaded) {
    meshes_.draw_lifelike(id, {haze_colour, scene.backdrop.haze_distance}, runs);
  } else if (state_.colour == GpuState::Colour::numbered) {
    meshes_.draw_code(id, transform, next_number_, true);
    next_number_ += static_cast<std::uint32_t>(scene.mesh_of(id).triangle_count());
  } else {
    meshes_.draw_code(id, transform, 1, false, runs);
  }
}

void GlGpu::draw_boxes(std::span<const Aabb> boxes) {
  use(Painter::boxes);
  boxes_->draw(boxes);
}

void GlGpu::draw_if(QueryId query, ObjectId id) {
  glBeginConditionalRender(queries_.name(query), GL_QUERY_WAIT);
  draw(id);
  glEndConditionalRender();
}

QueryId GlGpu::begin_query(QueryKind kind) {
  active_ = kind == QueryKind::samples ? GL_SAMPLES_PASSED : GL_ANY_SAMPLES_PASSED;
  const QueryId query = queries_.take(*active_);
  glBeginQuery(*active_, queries_.name(query));
  return query;
}

void GlGpu::end_query() { glEndQuery(*std::exchange(active_, {})); }

bool GlGpu::is_ready(QueryId query) {
  GLuint ready = 0;
  glGetQueryObjectuiv(queries_.name(query), GL_QUERY_RESULT_AVAILABLE, &ready);
  return ready != 0;
}

std::uint32_t GlGpu::result(QueryId query) {
  GLuint samples = 0;
  glGetQueryObjectuiv(queries_.name(query), GL_QUERY_RESULT, &samples);
  queries_.give_back(query);
  return samples;
}

void GlGpu::stamp() {
  if (stamps_.empty()) glGetInteger64v(GL_TIMESTAMP, &first_stamp_);
  stamps_.push_back(timers_.take(GL_TIMESTAMP));
  glQueryCounter(timers_.name(stamps_.back()), GL_TIMESTAMP);
}

std::vector<double> GlGpu::stamps() {
  std::vector<double> times;
  for (const QueryId timer : stamps_) {
    GLint64 nanoseconds = 0;
    glGetQueryObjecti64v(timers_.name(timer), GL_QUERY_RESULT, &nanoseconds);
    times.push_back(static_cast<double>(nanoseconds - first_stamp_) / 1e6);
  }
  return times;
}

std::vector<float> GlGpu::read_depths() {
  const ivec2 size = image_.size();
  std::vector<float> depths(static_cast<std::size_t>(size.x) * size.y);
  glReadPixels(0, 0, size.x, size.y, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
  return depths;
}

Projector* GlGpu::projector() {
  tidy();
  if (!projector_) projector_.emplace(shader_folder_, meshes_);
  return &*projector_;
}

std::vector<std::uint32_t> GlGpu::read_numbers() { return read_codes(image_); }

}  // namespace cull
