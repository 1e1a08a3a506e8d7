#include "render/reference_pass.hpp"

#include <algorithm>

#include "base/stopwatch.hpp"

namespace cull {

namespace {

/// Counts the pixels that pass the depth test, for each of some objects.
class Tally {
 public:
  template <class Drawing>
  void count(ObjectId id, Drawing drawing) {
    glBeginQuery(GL_SAMPLES_PASSED, queries_[id].name());
    drawing();
    glEndQuery(GL_SAMPLES_PASSED);
  }

  std::map<ObjectId, std::uint32_t> results() const {
    std::map<ObjectId, std::uint32_t> pixels;
    for (const auto& [id, query] : queries_)
      glGetQueryObjectuiv(query.name(), GL_QUERY_RESULT, &pixels[id]);
    return pixels;
  }

 private:
  std::map<ObjectId, Query> queries_;
};

}  // namespace

void ReferencePass::forget() {
  job_.reset();
  known_.reset();
}

std::optional<Check> ReferencePass::run(MeshPainter& painter, PanelPainter& panels,
                                        const Scene& scene, const std::vector<Camera>& views,
                                        ivec2 size, const Verdicts& verdicts, double budget_ms) {
  const Subject subject{views, size, scene.revision};
  if (subject == known_) return judge(painter, scene, verdicts);

  if (!job_) {
    known_.reset();
    known_parts_.reset();
    job_ = {subject, verdicts};
    job_->pixels.resize(scene.size());
    transforms_.clear();
    for (const Object& object : scene.objects) transforms_.push_back(object.transform);
    std::ranges::copy_if(scene.portals, std::back_inserter(job_->doors), &Portal::shut);
    begin_view(scene);
  }
  target_.begin(job_->subject.size);
  for (const Stopwatch stopwatch;; begin_view(scene)) {
    if (!draw_on(painter, panels, scene, budget_ms - stopwatch.ms())) return std::nullopt;
    count_pixels(painter, scene);
    if (++job_->view == job_->subject.views.size()) break;
  }
  const Job done = *std::exchange(job_, {});
  known_ = done.subject;
  pixels_ = done.pixels;
  return judge(painter, scene, known_ == subject ? verdicts : done.verdicts);
}

void ReferencePass::begin_view(const Scene& scene) {
  job_->next = 0;
  job_->mirrors = mirror_views(scene, view_of(job_->subject.views[job_->view]));
  std::ranges::reverse(job_->mirrors);
  target_.begin(job_->subject.size);
  clear_to_zero();
}

bool ReferencePass::draw_on(MeshPainter& painter, PanelPainter& panels, const Scene& scene,
                            double budget_ms) {
  const Stopwatch stopwatch;
  const View direct = view_of(job_->subject.views[job_->view]);
  for (auto& mirrors = job_->mirrors;; mirrors.pop_back()) {
    mirrors.empty() ? painter.begin(direct)
                    : painter.begin(mirrors.back().view, mirrors.back().within);
    do {
      const ObjectId id = job_->next++;
      if (!scene.material_of(id).see_through()) painter.draw_code(id, transforms_[id], id + 1);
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

void ReferencePass::count_pixels(MeshPainter& painter, const Scene& scene) {
  std::vector<std::uint32_t> pixels(scene.size());
  for (const std::uint32_t code : read_codes(target_)) {
    if (code > 0) ++pixels.at(code - 1);
  }

  // See-through objects hide nothing, not even each other: each counts its pixels in front of the
  // opaque ones.
  painter.begin(view_of(job_->subject.views[job_->view]));
  glDepthMask(GL_FALSE);
  Tally tally;
  for (ObjectId id = 0; id < scene.size(); ++id) {
    if (scene.material_of(id).see_through())
      tally.count(id, [&] { painter.draw_code(id, transforms_[id], id + 1); });
  }
  painter.end();
  for (const auto& [id, count] : tally.results()) pixels[id] = count;
  for (ObjectId id = 0; id < scene.size(); ++id)
    job_->pixels[id] = std::max(job_->pixels[id], pixels[id]);
}

/// The z-buffer still holds the whole scene, so a triangle that was left out is visible where it
/// passes.
Check ReferencePass::judge(MeshPainter& painter, const Scene& scene, const Verdicts& verdicts) {
  if (known_parts_ != verdicts.parts()) {
    known_parts_ = verdicts.parts();
    target_.begin(known_->size);
    painter.begin(view_of(known_->views.back()));
    glDepthMask(GL_FALSE);
    glDepthFunc(GL_LEQUAL);
    Tally tally;
    for (const auto& part : verdicts.parts()) {
      const ObjectId id = part.first;
      const auto runs = runs_between(part.second, scene.mesh_of(id).triangle_count());
      if (!runs.empty() && pixels_[id] > 0)
        tally.count(id, [&] { painter.draw_code(id, transforms_[id], id + 1, false, runs); });
    }
    painter.end();
    lost_ = tally.results();
  }
  return compare(verdicts, pixels_, lost_);
}

}  // namespace cull
