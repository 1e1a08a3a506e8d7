#pragma once

#include "base/load_status.hpp"
#include "ui/ui.hpp"

namespace cull {

/// All that the window shows while a scene is loaded. Its button cancels the work.
void show_loading(Ui& ui, vec2 window_size, LoadStatus& status, double seconds);

}  // namespace cull
