#include "app/program.hpp"

#include <SDL.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <memory>

#ifdef _WIN32
#include <process.h>
#else
#include <unistd.h>
#endif

#include "base/error.hpp"

namespace cull {

int guard_main(std::string_view program, const std::function<int()>& main) {
  const auto fail = [&](const char* message, int status) {
    std::fputs(fmt::format("{}: {}\n", program, message).c_str(), stderr);
    return status;
  };
  try {
    return main();
  } catch (const DisplayError& error) {
    return fail(error.what(), exit_no_display);
  } catch (const std::bad_alloc&) {
    return fail("out of memory. Try a smaller scene or --size.", exit_bad_input);
  } catch (const std::exception& error) {
    return fail(error.what(), exit_bad_input);
  }
}

Catalogue find_catalogue() {
  const std::unique_ptr<char, void (*)(void*)> folder(SDL_GetBasePath(), SDL_free);
  if (!folder) refuse("cannot tell where this program is: {}.", SDL_GetError());
  return Catalogue(to_path(folder.get()));
}

bool answer_about(const Options& options) {
  if (options.errand == Options::Errand::help) print(options.help);
  if (options.errand == Options::Errand::version) print("Culling Lab " CULL_VERSION "\n");
  return options.errand == Options::Errand::help || options.errand == Options::Errand::version;
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    refuse("cannot write to standard output: {}.", std::generic_category().message(errno));
  }
}

void require_built(const Catalogue& catalogue, std::string_view program) {
  if (!is_file(catalogue.program(program)))
    refuse("{} is not built yet. Build it with ./run build.", program);
}

void hand_over(const Catalogue& catalogue, std::string_view program, const Words& arguments) {
  require_built(catalogue, program);
  Words words{to_utf8(catalogue.program(program))};
  words.insert(words.end(), arguments.begin(), arguments.end());
  const std::string file = words[0];
  std::vector<char*> pointers;
  for (std::string& word : words) {
#ifdef _WIN32
    word = '"' + word + '"';  // Windows joins the arguments into one line.
#endif
    pointers.push_back(word.data());
  }
  pointers.push_back(nullptr);
  std::fflush(nullptr);
#ifdef _WIN32
  // Its _execv() would return to the shell at once, and lose the exit status.
  if (const auto status = _spawnv(_P_WAIT, file.c_str(), pointers.data()); status != -1)
    std::exit(static_cast<int>(status));
#else
  execv(file.c_str(), pointers.data());
#endif
  refuse("cannot start '{}': {}.", file, std::generic_category().message(errno));
}

}  // namespace cull
