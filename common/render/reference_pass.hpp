#pragma once

#include "culling/check.hpp"
#include "render/mesh_painter.hpp"
#include "render/panel_painter.hpp"
#include "render/target.hpp"

namespace cull {

/// Finds the pixels that each object owns, by drawing all of them into an id buffer. It looks at
/// no bounding volume, no plane and no verdict, so it shares no decision with a culler.
///
/// A window cannot wait for a large scene, so a pass can be spread over several frames. It then
/// judges the verdicts of the frame in which it began.
class ReferencePass {
 public:
  /// What a pass's answer depends on.
  struct Subject {
    std::vector<Camera> views;  ///< One, but for a lens. An object gets its most pixels in any.
    ivec2 size{0};
    std::uint64_t revision = 0;

    bool operator==(const Subject&) const = default;
  };

  /// Call it when the scene is replaced.
  void forget();

  /// Works for about `budget_ms`, and gives a result if it has one by then.
  std::optional<Check> run(MeshPainter& painter, PanelPainter& panels, const Scene& scene,
                           const std::vector<Camera>& views, ivec2 size, const Verdicts& verdicts,
                           double budget_ms);

 private:
  struct Job {
    Subject subject;
    Verdicts verdicts;

    std::vector<Portal> doors;
    /// The mirrors that have still to be drawn, the next one last. Each gets all the objects.
    std::vector<MirrorView> mirrors;
    ObjectId next = 0;
    std::size_t view = 0;
    std::vector<std::uint32_t> pixels;
  };

  /// Returns true when the last object of the direct view has been drawn.
  bool draw_on(MeshPainter& painter, PanelPainter& panels, const Scene& scene, double budget_ms);
  void begin_view(const Scene& scene);
  void count_pixels(MeshPainter& painter, const Scene& scene);
  Check judge(MeshPainter& painter, const Scene& scene, const Verdicts& verdicts);

  Target target_;
  std::optional<Job> job_;
  std::optional<Subject> known_;
  std::vector<std::uint32_t> pixels_;
  std::vector<mat4> transforms_;
  // The pixels of the triangles that were left out of these parts.
  std::optional<Verdicts::Parts> known_parts_;
  std::map<ObjectId, std::uint32_t> lost_;
};

}  // namespace cull
