#pragma once

#include <span>

#include "course/figures.hpp"
#include "ui/ui.hpp"

namespace cull {

/// Side by side, in as many rows as it takes; but a progress bar goes beside the tabs. Returns the
/// table whose button to save it was pressed.
const Table* show_figures(Ui& ui, std::span<const Figure> figures, const Rect& beside_tabs);

}  // namespace cull
