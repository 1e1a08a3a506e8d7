// How soon each lesson opens, and how fast its whole 1280×720 window runs. Needs a display.

#include <algorithm>

#include "base/stopwatch.hpp"
#include "geometry/math.hpp"
#include "support/program.hpp"

namespace cull {
namespace {

struct Cost {
  double seconds;
  long megabytes;
};

Cost cost_of(const std::string& lesson, const std::string& arguments,
             const Words& environment = {}) {
  const Stopwatch stopwatch;
  Process process(command_for(lesson, split_words(arguments)), environment);
  if (const Exit exit = process.wait(); exit.status != 0) refuse("{}", exit.err);
  return {stopwatch.ms() / 1000, process.peak_kilobytes() / 1024};
}

double median_seconds(const std::string& lesson, const std::string& arguments,
                      const Words& environment = {}) {
  std::array<double, 3> times{};
  for (double& time : times) time = cost_of(lesson, arguments, environment).seconds;
  std::ranges::sort(times);
  return times[1];
}

void measure(const Words& lessons) {
  constexpr int frames = 120;
  fmt::print(
      "| Lesson | Opens | Opens, shaders not cached | At rest | On the walk "
      "|\n|---|---|---|---|---|\n");
  for (const std::string& lesson : lessons) {
    const double opening = median_seconds(lesson, "--frames 1");
    const auto rate = [&](std::string_view more) {
      return frames /
             (cost_of(lesson, fmt::format("--frames {} {}", frames + 1, more)).seconds - opening);
    };
    fmt::print("| {} | {:.2f} s | {:.2f} s | {:.0f} frames/s | {:.0f} frames/s |\n", lesson,
               opening, median_seconds(lesson, "--frames 1", {"MESA_SHADER_CACHE_DISABLE=true"}),
               rate(""), rate("--path walk"));
    std::fflush(stdout);
  }

  fmt::print(
      "\n| Scene at objects=10000 | Objects | Triangles | Loads and draws a frame | Memory "
      "|\n|---|---|---|---|---|\n");
  for (const char* scene : {"city", "building", "plant", "statues", "forest"}) {
    const std::string arguments = fmt::format("--headless --scene {} --set objects=10000", scene);
    const Json counts = run("03_sphere_frustum", arguments + " --report -").json()["scene"];
    const auto [seconds, megabytes] = cost_of("03_sphere_frustum", arguments);
    fmt::print("| {} | {} | {} | {:.2f} s | {} MB |\n", scene, with_commas(counts["objects"]),
               with_commas(counts["triangles"]), seconds, megabytes);
  }

  fmt::print(
      "\n| Lesson 21 at objects=10000, and at 100000 | Loads and draws a frame | Memory | Frame on "
      "the walk |\n|---|---|---|---|\n");
  for (const char* scene : {"city", "building", "plant", "statues", "forest"}) {
    const auto at = [&](int objects) {
      const std::string arguments =
          fmt::format("--headless --scene {} --set objects={}", scene, objects);
      const auto [seconds, megabytes] = cost_of("21_all_together", arguments);
      const bool walks = scene == std::string_view("city");
      return dvec3(
          seconds, megabytes,
          walks
              ? mean_of(
                    run("21_all_together", arguments + " --path walk --report -").json()["frames"],
                    "frame_ms")
              : 0);
    };
    const dvec3 a = at(10'000);
    const dvec3 b = at(100'000);
    fmt::print("| {} | {:.2f}, {:.2f} s: {:.1f}× | {:.0f}, {:.0f} MB: {:.1f}× | {} |\n", scene, a.x,
               b.x, b.x / a.x, a.y, b.y, b.y / a.y,
               a.z > 0 ? fmt::format("{:.1f}, {:.1f} ms: {:.2f}×", a.z, b.z, b.z / a.z) : "");
  }
}

}  // namespace
}  // namespace cull

int main(int argc, char** argv) try {
  using namespace cull;
  Words lessons;
  for (const char* name : std::span(argv + 1, argv + argc))
    lessons.push_back(catalogue().lessons()[catalogue().index_of(name)].name);
  measure(lessons.empty() ? lesson_names() : lessons);
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
