#pragma once

#include "app/screen.hpp"
#include "lab/lab.hpp"

namespace cull {

/// A lesson's window and its panels, each made when it is first needed. So bad input is refused
/// before a window opens, and yet a long load has one to show its progress in.
class Display {
 public:
  Display(const Options& options, std::string title, std::string headless_hint)
      : watch(options.watch),
        options_(options),
        title_(std::move(title)),
        hint_(std::move(headless_hint)) {}

  // These throw a DisplayError.
  Window& window();
  Screen& screen();

  /// Does the job on another thread. If that takes long, the window shows its progress and a button
  /// to cancel. It may be called in the middle of a frame.
  void attend(const Lab::Job& job);

  Watch watch;

 private:
  void show_progress(LoadStatus& status, const std::function<bool()>& is_done);

  const Options& options_;
  std::string title_;
  std::string hint_;
  std::optional<Window> window_;
  std::optional<Screen> screen_;
};

}  // namespace cull
