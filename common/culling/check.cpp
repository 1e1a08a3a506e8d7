#include "culling/check.hpp"

#include <algorithm>

namespace cull {

bool Check::all_given_up() const {
  return !wrongly_culled.empty() && std::ranges::all_of(wrongly_culled, [&](ObjectId id) {
    return findings[id] == Finding::given_up;
  });
}

Check compare(const Verdicts& verdicts, std::vector<std::uint32_t> pixels,
              const std::map<ObjectId, std::uint32_t>& left_out) {
  Check check{std::move(pixels)};
  for (const auto& lost : left_out) {
    if (lost.second > stray_pixels) check.lost_in_part.insert(lost);
  }
  for (ObjectId id = 0; id < verdicts.size(); ++id) {
    const bool seen = check.pixels[id] > 0;
    const Finding if_kept = seen ? Finding::visible : Finding::wasted;
    const Finding if_lost =
        verdicts[id] == Verdict::too_small ? Finding::given_up : Finding::wrongly_culled;
    const Finding if_culled = seen ? if_lost : Finding::rightly_culled;
    const Finding finding =
        is_kept(verdicts[id]) && !check.lost_in_part.contains(id) ? if_kept : if_culled;
    check.findings.push_back(finding);
    if (seen) ++check.visible;
    if (finding == Finding::wasted) ++check.wasted;
    if (finding == if_lost) check.wrongly_culled.push_back(id);
  }
  return check;
}

}  // namespace cull
