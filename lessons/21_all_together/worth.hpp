#pragma once

namespace cull {

/// Keeps a stage's account, in triangles' worth of drawing time, and says whether it should run.
/// It counts, and reads no clock, so it decides the same on every computer.
class Worth {
 public:
  /// `price` is what a run would cost, and `most` what it could save if it removed everything.
  /// A stage that has not paid rests, and tries again when the camera has moved for a while.
  bool should_run(double price, double most, bool camera_moved);
  void settle(double price, double saved);

 private:
  double balance_ = 0;
  int runs_ = 0;
  int resting_for_ = 0;
};

}  // namespace cull
