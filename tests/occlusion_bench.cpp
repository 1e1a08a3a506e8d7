// The occlusion methods against each other, on large scenes. Each table comes from one run.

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

}  // namespace
}  // namespace cull

int main(int argc, char** argv) try {
  using namespace cull;
  const Words scenes(argv + 1, argv + argc);
  for (const std::string& scene : scenes.empty() ? Words{"city", "plant", "forest"} : scenes)
    print_race(scene);
  return 0;
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
