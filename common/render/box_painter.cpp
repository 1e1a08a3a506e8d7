#include "render/box_painter.hpp"

#include <glm/gtc/type_ptr.hpp>

namespace cull {
namespace {

constexpr std::size_t boxes_per_call = 64;  // as many as boxes.vert has room for
constexpr std::size_t indices_per_box = 36;
/// Eight steps of a 24-bit z-buffer.
constexpr float depth_bias = 2 * 8.0f / (1U << 24U);

}  // namespace

BoxPainter::BoxPainter(const Path& shader_folder)
    : program_(load_program(shader_folder, "boxes")),
      to_clip_(glGetUniformLocation(program_.name(), "to_clip")),
      ends_(glGetUniformLocation(program_.name(), "ends")),
      bias_(glGetUniformLocation(program_.name(), "bias")) {
  std::vector<std::uint16_t> indices;
  for (std::size_t box = 0; box < boxes_per_call; ++box) {
    for (const auto& [a, b, c, d] : corner_faces) {
      for (const int corner : {a, b, c, a, c, d})
        indices.push_back(static_cast<std::uint16_t>(8 * box + corner));
    }
  }
  glBindVertexArray(layout_.name());
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices_.name());
  glBufferData(GL_ELEMENT_ARRAY_BUFFER,
               static_cast<GLsizeiptr>(indices.size() * sizeof(indices[0])), indices.data(),
               GL_STATIC_DRAW);
  glBindVertexArray(0);
}

void BoxPainter::begin(const View& view, bool biased) {
  eye_ = view.eye;
  const mat4 to_clip(view.to_clip * dmat4(translation(eye_)));
  glUseProgram(program_.name());
  glUniformMatrix4fv(to_clip_, 1, GL_FALSE, value_ptr(to_clip));
  glUniform1f(bias_, biased ? depth_bias : 0);
  glBindVertexArray(layout_.name());
  glEnable(GL_CULL_FACE);
  glFrontFace(GL_CCW);
}

void BoxPainter::draw(const Obb& box, const View& view) {
  eye_ = vec3(0);
  const mat4 to_clip(view.to_clip * dmat4(translation(box.centre)) * dmat4(mat4(box.axes)));
  glUniformMatrix4fv(to_clip_, 1, GL_FALSE, value_ptr(to_clip));
  draw(std::array{Aabb{-box.radii, box.radii}});
}

void BoxPainter::draw(std::span<const Aabb> boxes) const {
  std::array<vec3, 2 * boxes_per_call> ends;
  while (!boxes.empty()) {
    const std::size_t count = std::min(boxes.size(), boxes_per_call);
    for (std::size_t i = 0; i < count; ++i) {
      ends[2 * i] = boxes[i].min - eye_;
      ends[2 * i + 1] = boxes[i].max - eye_;
    }
    glUniform3fv(ends_, static_cast<GLsizei>(2 * count), value_ptr(ends[0]));
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(indices_per_box * count), GL_UNSIGNED_SHORT,
                   nullptr);
    boxes = boxes.subspan(count);
  }
}

}  // namespace cull
