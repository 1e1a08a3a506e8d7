#include "lab/rig.hpp"

#include <algorithm>
#include <cmath>

namespace cull {

vec3 turned(vec3 way, vec2 degrees) {
  // Stop a hair short of the vertical, where the heading would be lost.
  constexpr float steepest = 89.9f;
  const Basis basis = basis_of({.eye = vec3(0), .target = way});
  const float pitch = glm::degrees(std::asin(std::clamp(basis.forward.y, -1.0f, 1.0f)));
  const float rise = std::clamp(pitch + degrees.y, -steepest, steepest) - pitch;
  return mat3(rotation(-degrees.x, y_axis) * rotation(rise, basis.right)) * way;
}

void Rig::place(const Pose& pose) {
  if (pose.eye == pose.target || !in_range(pose.eye) || !in_range(pose.target)) return;
  if (walker) {
    walker = pose;
  } else {
    camera = posed(camera, pose);
  }
}

void Rig::freeze(bool frozen) {
  camera = frozen ? camera : shown();
  walker = frozen ? std::optional(pose_of(shown())) : std::nullopt;
}

void Rig::move(vec3 steps) {
  const Camera from = shown();
  const Basis basis = basis_of({.eye = from.eye, .target = from.target});  // with no roll
  vec3 shift = steps.x * basis.right + steps.y * y_axis + steps.z * cross(y_axis, basis.right);
  if (barrier && !walker) shift = barrier(from.eye, from.eye + shift) - from.eye;
  place({from.eye + shift, from.target + shift});
  playing = false;
}

void Rig::turn(vec2 degrees) {
  const Camera from = shown();
  place({from.eye, from.eye + turned(from.target - from.eye, degrees)});
  playing = false;
}

void Rig::load(CameraPath path) {
  path_ = std::move(path);
  playhead_ = 0;
}

void Rig::seek(double frame) {
  playhead_ = std::clamp(frame, 0.0, path_.length() - 1.0);
  place(path_.at(playhead_));
}

void Rig::advance(double frames, bool loop) {
  if (recording) {
    for (unrecorded_ += frames; unrecorded_ >= 1; --unrecorded_) {
      if (recorded->length() < max_path_frames) recorded->append(pose_of(shown()));
    }
  }
  if (!playing) return;
  const bool at_end = playhead_ >= path_.length() - 1;
  seek(at_end && loop ? 0 : playhead_ + frames);
}

}  // namespace cull
