#include "render/reference_pass.hpp"

#include "base/stopwatch.hpp"

namespace cull {

void ReferencePass::forget() {
  job_.reset();
  known_.reset();
}

std::optional<Check> ReferencePass::run(MeshPainter& painter, const Scene& scene,
                                        const Camera& camera, ivec2 size, const Verdicts& verdicts,
                                        double budget_ms) {
  const Subject subject{camera, size, scene.revision};
  if (subject == known_) {
    job_.reset();
    return compare(verdicts, pixels_);
  }

  const Stopwatch stopwatch;
  if (!job_) {
    job_ = {subject, verdicts};
    for (const Object& object : scene.objects) job_->transforms.push_back(object.transform);
  }
  target_.begin(job_->subject.size);
  painter.begin(view_of(job_->subject.camera));
  if (job_->next == 0) clear_to_zero();
  do {
    const ObjectId id = job_->next++;
    if (!scene.material_of(id).see_through()) painter.draw_code(id, job_->transforms[id], id + 1);
  } while (job_->next < scene.size() && stopwatch.ms() < budget_ms);

  std::optional<Check> result;
  if (job_->next == scene.size()) {
    count_opaque(scene);
    count_see_through(painter, scene);
    known_ = job_->subject;
    result = compare(known_ == subject ? verdicts : job_->verdicts, pixels_);
    job_.reset();
  }
  painter.end();
  return result;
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
