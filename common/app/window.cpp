#include "app/window.hpp"

#include <glad/gl.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/error.hpp"

namespace cull {
namespace {

/// A software renderer frees and allocates megabytes in every frame. Left to itself, glibc gives
/// them back to the system each time, and the page faults can cost more than the drawing.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  mallopt(M_MMAP_THRESHOLD, 1 << 25);
#endif
}

}  // namespace

Window::Video::Video(bool headless, const std::string& headless_hint) {
  keep_freed_memory();
  SDL_SetMainReady();
  SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  if (headless) {
    // Nothing reads events here, so Ctrl+C must end the program by itself.
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
#ifdef __linux__
    // Elsewhere there is always a display, and a hidden window serves.
    SDL_setenv("SDL_VIDEODRIVER", "offscreen", 1);
#endif
    if (SDL_Init(SDL_INIT_VIDEO) == 0) return;
    throw DisplayError(fmt::format("cannot start SDL without a display: {}.", SDL_GetError()));
  }

  // With no display, SDL falls back to drivers whose windows nobody can see.
  const bool driver_chosen = SDL_getenv("SDL_VIDEODRIVER") != nullptr;
#ifdef __linux__
  const bool worth_trying =
      driver_chosen || SDL_getenv("DISPLAY") != nullptr || SDL_getenv("WAYLAND_DISPLAY") != nullptr;
#else
  const bool worth_trying = true;
#endif
  if (worth_trying && SDL_Init(SDL_INIT_VIDEO) == 0) {
    const std::string_view driver = SDL_GetCurrentVideoDriver();
    if (driver_chosen || (driver != "offscreen" && driver != "dummy")) return;
  }
  SDL_Quit();
  throw DisplayError("there is no display to open a window on.\nWithout one, run: " +
                     headless_hint);
}

Window::Window(const std::string& title, ivec2 size, bool headless,
               const std::string& headless_hint, float headless_density)
    : headless_(headless),
      headless_size_(size),
      headless_density_(headless_density),
      video_(headless, headless_hint) {
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG);
  for (const SDL_GLattr channel : {SDL_GL_RED_SIZE, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE})
    SDL_GL_SetAttribute(channel, 8);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);  // The views have depth buffers of their own.

  if (headless) size = {16, 16};
  const Uint32 flags =
      SDL_WINDOW_OPENGL |
      (headless ? SDL_WINDOW_HIDDEN : SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  window_.reset(SDL_CreateWindow(title.c_str(), SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                 size.x, size.y, flags));
  if (window_) context_.reset(SDL_GL_CreateContext(window_.get()));
  if (!context_ ||
      gladLoadGL(reinterpret_cast<GLADloadfunc>(SDL_GL_GetProcAddress)) < GLAD_MAKE_VERSION(3, 3)) {
    throw DisplayError(
        fmt::format("cannot get OpenGL 3.3 core: {}.\nUpdate the graphics driver; or install Mesa "
                    "and set LIBGL_ALWAYS_SOFTWARE=1.",
                    SDL_GetError()));
  }
  if (!headless) SDL_GL_SetSwapInterval(1);
}

ivec2 Window::size() const {
  ivec2 size = headless_size_;
  if (!headless_) SDL_GetWindowSize(window_.get(), &size.x, &size.y);
  return max(size, 1);
}

ivec2 Window::pixels() const {
  ivec2 size(round(vec2(headless_size_) * headless_density_));
  if (!headless_) SDL_GL_GetDrawableSize(window_.get(), &size.x, &size.y);
  return max(size, 1);
}

bool Window::minimised() const {
  return (SDL_GetWindowFlags(window_.get()) & SDL_WINDOW_MINIMIZED) != 0;
}

}  // namespace cull
