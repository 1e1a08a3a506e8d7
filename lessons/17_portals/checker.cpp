#include "checker.hpp"

#include <algorithm>
#include "course/portal_exercise.hpp"
#include "geometry/sampling.hpp"

namespace cull {

namespace {

struct Input {
  vec3 eye;
  TrialPortal portal;
};

std::string fault_in(const std::vector<Plane>& planes, vec3 eye, const std::vector<vec3>& corners) {
  if (planes.size() != corners.size())
    return fmt::format("You give {} planes for {} edges.", planes.size(), corners.size());
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const vec3 from = corners[i];
    const vec3 to = corners[(i + 1) % corners.size()];
    const auto plane = std::ranges::find_if(planes, [&](const Plane& each) {
      return std::ranges::all_of(std::array{eye, from, to}, [&](vec3 point) {
        return std::abs(each.distance(point)) < 1e-3f * length(each.normal);
      });
    });
    const std::string edge = fmt::format("the edge from {} to {}", describe(from), describe(to));
    if (plane == planes.end()) return fmt::format("No plane holds the eye and {}.", edge);
    if (std::abs(length(plane->normal) - 1) > 1e-3f)
      return fmt::format("The normal for {} has the length {:.3g}.", edge, length(plane->normal));
    if (plane->distance(centre_of(corners)) > 0)
      return fmt::format("The normal for {} points into the view.", edge);
  }
  return {};
}

}  // namespace

ExerciseResult check_portal_planes(
    const std::function<std::vector<Plane>(vec3, std::span<const vec3>)>& answer) {
  return check(Exercise<Input>{
      .hard = {{vec3(0), {{0, 0, -3}}},
               {vec3(0), {{0, 0, 3}}},
               {{5, 1, 0}, {{0, 0, -3}}},
               {vec3(0), {.centre = {0, 0, -3}, .corners = 3}}},
      .random =
          [](Random& random) {
            return Input{random_point(random, 8), random_portal(random)};
          },
      .fair =
          [](const Input& input) {
            return input.portal.valid() &&
                   std::abs(input.portal.plane().distance(input.eye)) > 0.3f;
          },
      .fault =
          [&](const Input& input) {
            return fault_in(answer(input.eye, input.portal.polygon()), input.eye,
                            input.portal.polygon());
          },
      .numbers =
          [](Input& input) {
            return both({&input.eye.x, &input.eye.y, &input.eye.z}, input.portal.numbers());
          },
      .illustrate =
          [](const Input& input, ExerciseResult& result) {
            result.input = fmt::format("the eye {}; the portal {}", describe(input.eye),
                                       describe(input.portal));
            result.sketch.outline(input.portal.polygon(), {.ink = Ink::wrong, .width = 3});
            for (const vec3& corner : input.portal.polygon())
              result.sketch.line(input.eye, mix(input.eye, corner, 1.5f), {.ink = Ink::focus});
            result.sketch.label(input.eye, "eye");
          }});
}

}  // namespace cull
