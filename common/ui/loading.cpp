#include "ui/loading.hpp"

#include "ui/widgets.hpp"

namespace cull {

void show_loading(Ui& ui, vec2 window_size, LoadStatus& status, double seconds) {
  const vec2 half = min(vec2(240, 70) * ui.scale(), window_size / 2.0f);
  ui.spots.clear();
  const Panel panel("loading", {round(window_size / 2.0f - half), window_size / 2.0f + half},
                    no_scrolling);
  {
    const WithFont font(ui.fonts().title);
    text(status.cancelled() ? "Cancelling…" : "Loading…");
  }
  text(fmt::format("{}, {:.0f} s", status.stage(), seconds), ui.shades().faint);
  const vec2 size{ImGui::GetContentRegionAvail().x, 12 * ui.scale()};
  put_bar(ui, *ImGui::GetWindowDrawList(), {cursor(), cursor() + size}, status.share(), 1);
  ImGui::Dummy(im(size));
  if (button(ui, "loading.cancel", "Cancel", "Esc")) status.cancel();
}

}  // namespace cull
