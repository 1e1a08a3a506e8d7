#pragma once

#include "course/lesson.hpp"
#include "lab/page.hpp"

namespace cull {

struct FrameStats {
  int frame = 0;
  ObjectId objects_in_frustum = 0;
  ObjectId objects_drawn = 0;
  std::uint64_t triangles_drawn = 0;
  Counters counters;
  double cull_ms = 0;
  double frame_ms = 0;
  std::vector<Measure> measures;

  // From the reference pass.
  std::optional<ObjectId> visible;
  std::optional<ObjectId> wrongly_culled;

  std::optional<Words> drawn;
};

struct Report {
  std::string lesson;
  std::string renderer;
  std::string scene;
  ObjectId objects = 0;
  std::uint64_t triangles = 0;
  std::vector<FrameStats> frames;
};

std::string report_json(const Report& report);
/// A row per frame. The drawn objects share one cell, between semicolons.
std::string report_csv(const Report& report);

std::string table_csv(const Table& table);

/// What --describe prints.
std::string description_json(const std::string& lesson, const Page& page,
                             const Parameters& parameters);

}  // namespace cull
