#include "render/reference_pass.hpp"

#include <algorithm>

#include "base/stopwatch.hpp"

namespace cull {

void ReferencePass::forget() {
  job_.reset();
  known_.reset();
}

std::optional<Check> ReferencePass::run(MeshPainter& painter, PanelPainter& panels,
                                        const Scene& scene, const Camera& camera, ivec2 size,
                                        const Verdicts& verdicts, double budget_ms) {
  const Subject subject{camera, size, scene.revision};
  if (subject == known_) {
    job_.reset();
    return compare(verdicts, pixels_);
  }

  const bool begins = !job_;
  if (begins) {
    job_ = {subject, verdicts};
    for (const Object& object : scene.objects) job_->transforms.push_back(object.transform);
    std::ranges::copy_if(scene.portals, std::back_inserter(job_->doors), &Portal::shut);
    job_->mirrors = mirror_views(scene, view_of(camera));
    std::ranges::reverse(job_->mirrors);
  }
  target_.begin(job_->subject.size);
  if (begins) clear_to_zero();

  std::optional<Check> result;
  if (draw_on(painter, panels, scene, budget_ms)) {
    painter.begin(view_of(job_->subject.camera));
    count_opaque(scene);
    count_see_through(painter, scene);
    known_ = job_->subject;
    result = compare(known_ == subject ? verdicts : job_->verdicts, pixels_);
    job_.reset();
  }
  painter.end();
  return result;
}

bool ReferencePass::draw_on(MeshPainter& painter, PanelPainter& panels, const Scene& scene,
                            double budget_ms) {
  const Stopwatch stopwatch;
  const View direct = view_of(job_->subject.camera);
  for (auto& mirrors = job_->mirrors;; mirrors.pop_back()) {
    mirrors.empty() ? painter.begin(direct)
                    : painter.begin(mirrors.back().view, mirrors.back().within);
    do {
      const ObjectId id = job_->next++;
      if (!scene.material_of(id).see_through()) painter.draw_code(id, job_->transforms[id], id + 1);
    } while (job_->next < scene.size() && stopwatch.ms() < budget_ms);
    painter.end();
    if (job_->next < scene.size()) return false;

    if (mirrors.empty()) break;
    panels.draw_doors(job_->doors, mirrors.back().view, mirrors.back().within, false);
    panels.draw_glass(mirrors.back().mirror, direct, false);
    job_->next = 0;
  }
  panels.draw_doors(job_->doors, direct, {}, false);
  return true;
}

void ReferencePass::count_opaque(const Scene& scene) {
  pixels_.assign(scene.size(), 0);
  for (const std::uint32_t code : read_codes(target_)) {
    if (code > 0) ++pixels_.at(code - 1);
  }
}

/// These hide nothing, not even each other: each counts its pixels in front of the opaque ones.
void ReferencePass::count_see_through(MeshPainter& painter, const Scene& scene) {
  std::vector<std::pair<ObjectId, Query>> queries;
  glDepthMask(GL_FALSE);
  for (ObjectId id = 0; id < scene.size(); ++id) {
    if (!scene.material_of(id).see_through()) continue;
    glBeginQuery(GL_SAMPLES_PASSED, queries.emplace_back(id, Query()).second.name());
    painter.draw_code(id, job_->transforms[id], id + 1);
    glEndQuery(GL_SAMPLES_PASSED);
  }
  for (const auto& [id, query] : queries)
    glGetQueryObjectuiv(query.name(), GL_QUERY_RESULT, &pixels_[id]);
}

}  // namespace cull
