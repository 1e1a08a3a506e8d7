#include "checker.hpp"

#include <cmath>
#include "geometry/sampling.hpp"

namespace cull {

namespace {

struct Input {
  Camera camera;
  Sphere sphere;
  float height;

  float depth() const { return dot(basis_of(camera).forward, sphere.centre - camera.eye); }
};

/// By projecting a radius that lies parallel to the image.
float radius_by_matrix(const Input& input) {
  const auto height_of = [&](vec3 point) {
    const dvec4 clip = view_projection(input.camera) * dvec4(point, 1);
    return static_cast<float>(clip.y / clip.w) * input.height / 2;
  };
  const auto [centre, radius] = input.sphere;
  return height_of(centre + radius * basis_of(input.camera).up) - height_of(centre);
}

}  // namespace

ExerciseResult check_projected_radius(const RadiusEstimate& answer) {
  constexpr Camera square{{0, 0, 0}, {0, 0, -1}, 90, 1, 1, 9};
  return check(Exercise<Input>{
      .hard = {{square, {{0, 0, -5}, 1}, 100},
               {square, {{4, 0, -5}, 1}, 100},
               {square, {{0, 0, 1}, 3}, 100},
               {square, {{3, 0, -1}, 2}, 100}},
      .random =
          [](Random& random) {
            const Camera camera = random_camera(random);
            return Input{camera,
                         {random_point_in_view(random, camera, 1.2f), random.uniform(0.1f, 4)},
                         random.uniform(100, 2000)};
          },
      .fair =
          [](const Input& input) {
            return is_ordinary(input.camera) && input.sphere.radius >= 0.1f && input.height >= 10 &&
                   std::abs(input.depth() - input.sphere.radius) > 0.01f;
          },
      .fault = [&](const Input& input) -> std::string {
        const Camera& camera = input.camera;
        const float radius =
            answer(input.sphere, camera.eye, basis_of(camera).forward, camera.fov, input.height);
        if (input.depth() < input.sphere.radius) {
          if (std::isinf(radius) && radius > 0) return {};
          return fmt::format(
              "You say {:.4g} px, but d = {:.3g} is less than r: it must be infinity.", radius,
              input.depth());
        }
        const float expected = radius_by_matrix(input);
        if (std::abs(radius - expected) < 2e-3f * expected) return {};
        return fmt::format("You say {:.4g} px, but at d = {:.3g} it is {:.4g} px.", radius,
                           input.depth(), expected);
      },
      .numbers =
          [](Input& input) {
            auto& [centre, radius] = input.sphere;
            return both(numbers_of(input.camera),
                        {&centre.x, &centre.y, &centre.z, &radius, &input.height});
          },
      .illustrate =
          [](const Input& input, ExerciseResult& result) {
            result.input = fmt::format("a sphere of radius {:g} at {}; {:g} pixels high; {}",
                                       input.sphere.radius, describe(input.sphere.centre),
                                       input.height, describe(input.camera));
            result.camera = input.camera;
            result.sketch.outline(input.sphere, {.ink = Ink::wrong, .width = 3});
          }});
}

}  // namespace cull
