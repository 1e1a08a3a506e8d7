#pragma once

#include "render/backdrop_painter.hpp"
#include "render/box_painter.hpp"
#include "render/gl_projector.hpp"
#include "render/mesh_painter.hpp"
#include "render/query_pool.hpp"
#include "render/target.hpp"

namespace cull {

inline constexpr Colour haze_colour = rgb(0xD9E4EC);

/// Draws the camera's image: for a culler that sends queries as it goes, and for the renderer
/// itself, so that every method draws with the same code.
class GlGpu : public Gpu {
 public:
  GlGpu(Path shader_folder, MeshPainter& meshes, const BackdropPainter& backdrop)
      : shader_folder_(std::move(shader_folder)), meshes_(meshes), backdrop_(backdrop) {}

  /// Begins an image of the picture's view, in which objects may be drawn in part.
  void begin(const Picture& picture, ivec2 size, bool smooth);
  Target& image() { return image_; }
  /// Puts OpenGL back as the other passes expect it, even from the midst of a query.
  void tidy();

  void begin_image(const Camera& camera, ivec2 size, const GpuState& state) override;
  void draw_sky() override;
  void end_image(std::span<const ObjectId> see_through) override;
  void finish() override { glFinish(); }

  void set_state(const GpuState& state) override;
  void draw(ObjectId id) override {
    draw_part(id, parts_ != nullptr ? parts_->parts_of(id) : std::span<const TriangleRange>());
  }
  void draw_part(ObjectId id, std::span<const TriangleRange> runs) override;
  void draw_boxes(std::span<const Aabb> boxes) override;
  void draw_if(QueryId query, ObjectId id) override;

  QueryId begin_query(QueryKind kind) override;
  void end_query() override;
  bool is_ready(QueryId query) override;
  std::uint32_t result(QueryId query) override;
  std::size_t query_objects() const override { return queries_.size(); }

  void stamp() override;
  std::vector<double> stamps() override;

  std::vector<float> read_depths() override;
  std::vector<std::uint32_t> read_numbers() override;
  Image read_colours() override { return read_image(image_.framebuffer(), image_.size()); }
  Projector* projector() override;

 private:
  enum class Painter { none, meshes, boxes };

  void use(Painter painter);

  Path shader_folder_;
  MeshPainter& meshes_;
  const BackdropPainter& backdrop_;
  std::optional<BoxPainter> boxes_;  ///< Only the lessons with queries compile its shader.
  std::optional<GlProjector> projector_;
  Target image_;

  View view_;
  const Verdicts* parts_ = nullptr;
  bool sky_wanted_ = true;
  GpuState state_;
  Painter painter_ = Painter::none;
  std::uint32_t next_number_ = 1;

  QueryPool queries_;
  std::optional<GLenum> active_;
  QueryPool timers_;
  std::vector<QueryId> stamps_;
  GLint64 first_stamp_ = 0;
};

}  // namespace cull
