#include <deque>
#include "checker.hpp"
#include "support/support.hpp"

namespace cull {
namespace {

enum class Slip { none, draws_twice, waits, forgets };

/// An answer as a student might write it.
void answer(std::span<const ObjectId> objects, std::vector<bool>& visible, Driver& gpu, Slip slip) {
  std::deque<std::pair<ObjectId, Ticket>> queries;
  const auto take = [&] {
    const auto [id, ticket] = queries.front();
    queries.pop_front();
    const bool passed = gpu.passes(gpu.pixels(ticket));
    if (passed && (!visible[id] || slip == Slip::draws_twice)) gpu.draw(id);
    visible[id] = passed && slip != Slip::forgets;
  };
  for (const ObjectId id : objects) {
    while (!queries.empty() && (slip == Slip::waits || gpu.is_ready(queries.front().second)))
      take();
    if (gpu.too_near(gpu.shot().scene.boxes[id])) {
      gpu.draw(id);
    } else {
      queries.emplace_back(id, visible[id] ? gpu.draw_in_query(id) : gpu.query(id));
    }
  }
  while (!queries.empty()) take();
}

std::string fault_with(Slip slip) {
  return check_chc(
             [=](auto objects, auto& visible, Driver& gpu) { answer(objects, visible, gpu, slip); })
      .fault;
}

TEST(Checker, NamesEachSlip) {
  EXPECT_EQ(fault_with(Slip::none), "");
  EXPECT_THAT(fault_with(Slip::draws_twice), HasSubstr("more than once"));
  EXPECT_THAT(fault_with(Slip::waits), HasSubstr("You wait"));
  EXPECT_THAT(fault_with(Slip::forgets), HasSubstr("you leave visible"));
}

}  // namespace
}  // namespace cull
