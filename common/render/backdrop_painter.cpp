#include "render/backdrop_painter.hpp"

#include <glm/gtc/matrix_access.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace cull {

void BackdropPainter::draw(const View& view, const Backdrop& backdrop,
                           const Weather& weather) const {
  // The shader counts in grid squares from a crossing near the eye, to keep its floats small.
  const float unit = backdrop.grid > 0 ? backdrop.grid : 1;
  const vec3 squares = (view.eye - backdrop.ground_level * y_axis) / unit;
  const vec3 eye{glm::fract(squares.x), squares.y, glm::fract(squares.z)};

  // The matrix's first two rows say how far the view spreads, and how far it is shifted.
  const vec3 across(row(view.to_clip, 0));
  const vec3 upwards(row(view.to_clip, 1));
  const vec2 spread = 1.0f / vec2(dot(across, view.basis.right), dot(upwards, view.basis.up));
  const vec2 shift = -vec2(dot(across, view.basis.forward), dot(upwards, view.basis.forward));
  std::array<vec3, 3> origins{};
  std::array<vec3, 3> directions{};
  constexpr std::array<vec2, 3> corners{{{-1, -1}, {3, -1}, {-1, 3}}};
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const vec2 slope = (corners[i] + shift) * spread;
    const vec3 aside = slope.x * view.basis.right + slope.y * view.basis.up;
    origins[i] = view.parallel ? eye + aside / unit : eye;
    directions[i] = view.parallel ? view.basis.forward : view.basis.forward + aside;
  }

  const auto at = [&](const char* uniform) {
    return glGetUniformLocation(program_.name(), uniform);
  };
  glUseProgram(program_.name());
  glUniform3fv(at("origins"), 3, value_ptr(origins[0]));
  glUniform3fv(at("directions"), 3, value_ptr(directions[0]));
  glUniform3fv(at("sky"), 1, value_ptr(weather.sky));
  glUniform4f(at("haze"), weather.haze.r, weather.haze.g, weather.haze.b,
              backdrop.haze_distance / unit);
  glUniform3fv(at("ground"), 1, value_ptr(backdrop.ground));
  glUniform3fv(at("grid"), 1, value_ptr(backdrop.grid > 0 ? weather.grid : backdrop.ground));

  glEnable(GL_DEPTH_TEST);
  glDepthFunc(GL_LEQUAL);
  glDepthMask(GL_FALSE);
  glBindVertexArray(no_attributes_.name());
  glDrawArrays(GL_TRIANGLES, 0, 3);
  glDepthMask(GL_TRUE);
}

}  // namespace cull
