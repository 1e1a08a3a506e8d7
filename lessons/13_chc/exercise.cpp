#include "exercise.hpp"

#include <deque>
#include "course/not_written_yet.hpp"

namespace cull {

/// One frame of flat CHC. `objects` are those in the frustum, front to back. `visible[id]` says
/// whether an object was visible in the last frame; leave this frame's answers in it. What it holds
/// for the other objects does not matter.
///
/// Draw each visible object exactly once. Draw one that was visible at once, inside its query. Ask
/// about the others by their boxes, and go on. While objects are left, never wait for a result.
///
///     gpu.too_near(gpu.shot().scene.boxes[id])   no query can be trusted: it counts as visible
///     gpu.draw(id)
///     Ticket ticket = gpu.draw_in_query(id)
///     Ticket ticket = gpu.query(id)
///     gpu.is_ready(ticket)                       never waits
///     gpu.passes(gpu.pixels(ticket))             waits if it must; once for each ticket
/// `visible` has an entry for every object of the scene. Read every ticket before you return.
///
/// Check it with:  ./run 13 --check-exercise
void my_chc([[maybe_unused]] std::span<const ObjectId> objects,
            [[maybe_unused]] std::vector<bool>& visible, [[maybe_unused]] Driver& gpu) {
  // Replace this line.
  throw NotWrittenYet();
}

}  // namespace cull
