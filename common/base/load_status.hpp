#pragma once

#include <atomic>

#include "base/error.hpp"

namespace cull {

/// How far a long piece of work has come. One thread does the work, and another may watch it.
class LoadStatus {
 public:
  /// `stage` must be a literal. Throws an InputError once the work has been cancelled.
  void report(const char* stage, float share) {
    if (cancelled_) refuse("loading was cancelled.");
    stage_ = stage;
    share_ = share;
  }
  /// For a stage from which there is no way back.
  void finishing(const char* stage) {
    stage_ = stage;
    share_ = 0.95f;
  }
  void cancel() { cancelled_ = true; }

  const char* stage() const { return stage_; }
  float share() const { return share_; }
  bool cancelled() const { return cancelled_; }

 private:
  std::atomic<const char*> stage_{"Making the scene"};
  std::atomic<float> share_{0};
  std::atomic<bool> cancelled_{false};
};

}  // namespace cull
