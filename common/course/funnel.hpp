#pragma once

#include "course/lesson.hpp"

namespace cull {

/// One stage of a pipeline, and what it has left of each thing that flows through.
struct FunnelStage {
  std::string name;
  std::vector<std::uint64_t> left;
  std::string note;  ///< What it has cost, or why it has not run.
  Ink ink = Ink::outside;
  bool ran = true;
  bool marked = false;
};

/// A band for each of `things`, which narrows from stage to stage. The first stage is the source.
Banner funnel(const Words& things, std::span<const FunnelStage> stages, const BannerSpace& space);

/// With as many decimals as make sense.
std::string milliseconds(double ms);

}  // namespace cull
