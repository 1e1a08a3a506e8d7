#pragma once

#include "app/display.hpp"
#include "lab/catalogue.hpp"

namespace cull {

/// How the frames of a run have ended.
struct Ending {
  Report report;
  /// With --verify, if anything visible was culled: where, and what.
  std::optional<std::string> failure;
  /// The program that the student asked for next, and the options that give it the same window.
  std::optional<std::string> next_program;
  Words next_options;
};

/// Runs frames until the end.
Ending run_frames(Lab& lab, const Options& options, const Catalogue& catalogue, Display& display);

}  // namespace cull
