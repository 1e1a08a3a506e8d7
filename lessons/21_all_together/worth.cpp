#include "worth.hpp"

#include <algorithm>

namespace cull {

bool Worth::should_run(double price, double most, bool camera_moved) {
  if (resting_for_ > 0 && camera_moved) --resting_for_;
  return resting_for_ == 0 && most > price;
}

void Worth::settle(double price, double saved) {
  constexpr int trial_runs = 3;  // a method that learns from the last frame needs them
  constexpr int rest = 90;
  constexpr double most_credit = 10;  // in runs
  balance_ = std::min(balance_ + saved - price, most_credit * price);
  if (++runs_ < trial_runs || balance_ >= 0) return;
  *this = {};
  resting_for_ = rest;
}

}  // namespace cull
