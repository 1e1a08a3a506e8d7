// The occlusion methods against each other, on large scenes. Each table comes from one run.

#include <numeric>

#include "support/layouts.hpp"
#include "support/program.hpp"

namespace cull {
namespace {

void print_race(const std::string& scene) {
  const Scratch scratch;
  const Exit exit = run(
      "15_query_race", "--headless --set objects=10000 --set race=on --scene " + scene + " --table",
      {to_utf8(scratch / "race.csv")});
  if (exit.status != 0) refuse("{}", exit.err);
  std::string text = read_text(scratch / "race.csv");
  std::erase(text, '"');
  const auto rows = split(trim(text), '\n');
  const auto time_in = [](std::string_view row) {
    return parse_number(split(row, ',')[1]).value_or(0);
  };

  fmt::print(
      "\n| {} | Frame | × ideal | Waited | Queries | State changes | Objects | Triangles "
      "|\n|---|---|---|---|---|---|---|---|\n",
      scene);
  for (const std::string_view row : std::span(rows).subspan(1)) {
    const auto cells = split(row, ',');
    const auto number = [&](std::size_t i) { return parse_number(cells[i]).value_or(0); };
    fmt::print("| {} | {:.1f} ms | {:.2f} | {:.1f} ms | {} | {} | {:.0f} | {} |\n", cells[0],
               number(1), number(1) / time_in(rows.back()), number(2), cells[3], cells[4],
               number(5), with_commas(static_cast<std::uint64_t>(number(6))));
  }
  std::fflush(stdout);
}

Json frames_in(const std::string& lesson, const std::string& arguments, const Words& more = {}) {
  const Exit exit = run(lesson, "--headless --report - " + arguments, more);
  if (exit.status != 0) refuse("{}", exit.err);
  return exit.json()["frames"];
}

void print_walks(const std::string& scene, const Words& lessons) {
  fmt::print(
      "\n| {} | Frame | Speed-up | Culling | In the frustum | Drawn |\n|---|---|---|---|---|---|\n",
      scene);
  std::optional<double> frustum_ms;
  for (const std::string& line : lessons) {
    const std::size_t space = std::min(line.find(' '), line.size());
    const Json frames =
        frames_in(line.substr(0, space),
                  "--set objects=10000 --path walk --scene " + scene + line.substr(space));
    const double ms = mean_of(frames, "frame_ms");
    frustum_ms = frustum_ms.value_or(ms);
    fmt::print("| `{}` | {:.1f} ms | {:.1f} | {:.2f} ms | {:.0f} | {:.0f} |\n", line, ms,
               *frustum_ms / ms, mean_of(frames, "cull_ms"), mean_of(frames, "objects_in_frustum"),
               mean_of(frames, "objects_drawn"));
    std::fflush(stdout);
  }
}

void print_open_plans() {
  fmt::print(
      "\n| Doors | Planes: mean, worst | Rectangles: mean, worst | Most visits | The PVS is built "
      "in | Cells in a set |\n|---|---|---|---|---|---|\n");
  for (const float width : {0.2f, 0.5f, 0.9f}) {
    const Scratch scratch;
    Random random(1);
    const Gltf plan = floor_plan({.rooms = {20, 20}, .door_width = width, .regular = true}, random);
    write_path(scratch / "path.json", random_cameras(random, {{1, 1, 1}, {119, 2, 119}}, 200));
    const Words files{"--scene", to_utf8(plan.write(scratch)), "--path",
                      to_utf8(scratch / "path.json")};
    const std::string lens = "--near 0.1 --size 320x180";
    const Json planes = frames_in("17_portals", lens, files);
    const Json rectangles = frames_in("17_portals", lens + " --set narrow_to=rectangles", files);
    const Json pvs = frames_in("18_pvs", lens, files);
    const auto most = [](const Json& frames, const char* field) {
      return std::ranges::max(frames, {},
                              [&](const Json& frame) { return frame[field].get<double>(); })[field]
          .template get<double>();
    };
    fmt::print(
        "| {:.0f}% of a wall | {:.2f}, {:.2f} ms | {:.2f}, {:.2f} ms | {} | {:.1f} s | {:.0f} |\n",
        100 * width, mean_of(planes, "cull_ms"), most(planes, "cull_ms"),
        mean_of(rectangles, "cull_ms"), most(rectangles, "cull_ms"),
        std::max(most(planes, "visits"), most(rectangles, "visits")), most(pvs, "pvs_ms") / 1000,
        mean_of(pvs, "cells"));
    std::fflush(stdout);
  }
}

/// The mean over the frames of each frame's best time, with the lessons taking turns.
std::map<std::string, double> best_times(const std::string& scene, const Words& lines, int frames,
                                         int rounds) {
  std::map<std::string, std::vector<double>> best;
  for (int round = 0; round < rounds; ++round) {
    for (const std::string& line : lines) {
      const std::size_t space = std::min(line.find(' '), line.size());
      const Json rows =
          frames_in(line.substr(0, space),
                    fmt::format("--set objects=10000 --path walk --frames {} --scene {}{}", frames,
                                scene, line.substr(space)));
      std::vector<double>& times = best.try_emplace(line, frames, 1e9).first->second;
      for (int i = 0; i < frames; ++i)
        times[i] = std::min(times[i], rows[i]["frame_ms"].get<double>());
    }
  }
  std::map<std::string, double> means;
  for (const auto& [line, times] : best)
    means[line] = std::reduce(times.begin(), times.end()) / frames;
  return means;
}

/// Lesson 21 against those single methods that come near the best in a short heat.
void print_together(const std::string& scene) {
  const std::string together = "21_all_together";
  Words singles{"15_query_race --set method=frustum",
                "10_occlusion_horizon",
                "13_chc",
                "14_chc_plus_plus",
                "16_hierarchical_z",
                "19_backface_culling"};
  if (scene == "building")
    singles.insert(singles.end(), {"17_portals --set mirrors=off", "18_pvs"});
  for (std::string& line : singles) line += " --warm-up 2";
  const auto by_time = &std::pair<const std::string, double>::second;
  const auto heat = best_times(scene, singles, 6, 1);
  Words finalists{together};
  for (const auto& [line, ms] : heat) {
    if (ms < 1.6 * std::ranges::min_element(heat, {}, by_time)->second)
      finalists.push_back(line.substr(0, line.find(" --warm-up")));
  }

  auto times = best_times(scene, finalists, scene == "forest" || scene == "statues" ? 120 : 481, 2);
  const double ms = times.extract(together).mapped();
  const auto [best, best_ms] = *std::ranges::min_element(times, {}, by_time);
  const double off = best_times(scene, {together + " --set culling=off"}, 6, 1).begin()->second;
  fmt::print("| {} | {:.1f} ms | `{}` | {:.1f} ms | {:.2f} | {:.0f} ms | {:.1f} |\n", scene, ms,
             best, best_ms, ms / best_ms, off, off / ms);
  std::fflush(stdout);
}

void print(const std::string& table) {
  if (table == "together") {
    fmt::print(
        "\n| Scene | Lesson 21 | The best single method | Its frame | Ratio | `culling=off` | "
        "Speed-up |\n|---|---|---|---|---|---|---|\n");
    for (const char* scene : {"city", "building", "plant", "statues", "forest"})
      print_together(scene);
    return;
  }
  const std::string frustum = "15_query_race --set method=frustum";
  if (table == "horizon") return print_walks("city", {frustum, "10_occlusion_horizon"});
  if (table == "cells")
    return print_walks("building",
                       {frustum, "17_portals", "17_portals --set narrow_to=rectangles", "18_pvs"});
  table == "open_plan" ? print_open_plans() : print_race(table);
}

}  // namespace
}  // namespace cull

int main(int argc, char** argv) try {
  using namespace cull;
  const Words tables(argv + 1, argv + argc);
  for (const std::string& table : tables.empty() ? Words{"city", "plant", "forest", "horizon",
                                                         "cells", "open_plan", "together"}
                                                 : tables)
    print(table);
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
