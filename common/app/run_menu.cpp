#include "app/program.hpp"
#include "app/run.hpp"
#include "app/screen.hpp"
#include "base/error.hpp"
#include "ui/menu.hpp"

namespace cull {
namespace {

/// The lesson that was clicked, and the options that give it the same window.
std::optional<std::pair<std::string, Words>> choose_lesson(const Catalogue& catalogue,
                                                           const Options& options) {
  Menu menu(catalogue);
  const Window window("Culling Lab", options.size, options.headless,
                      catalogue.command_for("03") + " --headless --screenshot lesson.png");
  Screen screen(window, options.look);
  Watch watch(options.watch);
  const std::optional<int> frames = options.headless ? options.frames.value_or(1) : options.frames;

  // ImGui shows a window only from its second frame on.
  for (int frame = -1; frame != frames; ++frame) {
    const bool open = screen.poll([](const SDL_Event& event) {
      if (event.type == SDL_DROPFILE) SDL_free(event.drop.file);
    });
    screen.begin_frame();
    screen.ui.spots.clear();
    menu.show(screen.ui, window.size());
    screen.end_frame({}, !open || frame + 1 == frames ? options.screenshot : std::nullopt);
    watch.update(screen.ui, window.size(), [] { return "{}"; });
    if (!open) break;

    if (const auto lesson = std::exchange(screen.ui.program_to_start, {})) {
      try {
        require_built(catalogue, *lesson);
        return {{*lesson, window_options(screen.ui.look, window.size(), options.watch)}};
      } catch (const InputError& error) {
        menu.message = error.what();
      }
    }
  }
  return std::nullopt;
}

}  // namespace

int run_menu(int argc, char** argv) {
  return guard_main(Catalogue::menu, [&] {
    const Words arguments(argv + 1, argv + argc);
    const Catalogue catalogue = find_catalogue();
    if (!arguments.empty() && !arguments[0].starts_with('-')) {
      hand_over(catalogue, catalogue.lessons()[catalogue.index_of(arguments[0])].name,
                {arguments.begin() + 1, arguments.end()});
    }
    const Options options = parse_menu_options(arguments);
    if (answer_about(options)) return exit_done;
    if (options.errand == Options::Errand::list_lessons) {
      for (const auto& lesson : catalogue.lessons()) {
        print(fmt::format("{:24}{}\n", lesson.name, read_page(catalogue.page(lesson.name)).title));
      }
      return exit_done;
    }
    for (const auto& output : {options.screenshot, options.watch}) {
      if (output) require_writable(*output);
    }
    if (const auto chosen = choose_lesson(catalogue, options))
      hand_over(catalogue, chosen->first, chosen->second);
    return exit_done;
  });
}

}  // namespace cull
