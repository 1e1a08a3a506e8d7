#include "checker.hpp"

#include <algorithm>
#include <stdexcept>

namespace cull {

namespace {

struct Input {
  std::vector<TrialBox> boxes;
};

/// Whether, seen from +X, some of `box` lies at or behind the front of `other`.
bool is_behind(const Aabb& box, Aabb other) {
  other.min.x = std::numeric_limits<float>::lowest();
  return overlap(box, other);
}

/// It keeps the boxes that were drawn, in place of pixels. Object i + 1 is box i.
class ExactProjector : public Projector {
 public:
  explicit ExactProjector(const Input& input) : input_(input) {}

  void clear(const Setting& /*setting*/) override {
    cleared_ = true;
    drawn_.clear();
    counts_.clear();
  }
  void test(const Body& body) override {
    const Aabb box = box_of(body);
    counts_.push_back(static_cast<std::uint32_t>(
        std::ranges::count_if(drawn_, [&](const Aabb& other) { return is_behind(box, other); })));
  }
  void draw(const Body& body) override { drawn_.push_back(box_of(body)); }
  std::vector<std::uint32_t> results() override { return counts_; }

  std::size_t calls = 0;

 private:
  Aabb box_of(const Body& body) {
    ++calls;
    const std::size_t index = std::get<ObjectId>(body) - 1;
    if (!cleared_) throw std::logic_error("the z-buffer is used before it is cleared");
    if (index >= input_.boxes.size())
      throw std::logic_error("that is no object of the list: pass objects[i], not i");
    return input_.boxes[index].aabb();
  }

  const Input& input_;
  bool cleared_ = false;
  std::vector<Aabb> drawn_;
  std::vector<std::uint32_t> counts_;
};

std::string fault_of(const Pruning& answer, const Input& input) {
  const std::size_t count = input.boxes.size();
  std::vector<ObjectId> objects(count);
  for (ObjectId i = 0; i < count; ++i) objects[i] = i + 1;
  ExactProjector gpu(input);
  const std::vector<bool> stays = answer(gpu, {{vec3(-20), vec3(20)}}, objects);
  if (stays.size() != count)
    return fmt::format("You give {} answers for {} objects.", stays.size(), count);

  for (std::size_t i = 0; i < count; ++i) {
    const auto in_front = std::ranges::find_if(input.boxes, [&](const TrialBox& other) {
      return &other != &input.boxes[i] && is_behind(input.boxes[i].aabb(), other.aabb());
    });
    if (in_front == input.boxes.end() && stays[i])
      return fmt::format("Object {} is fully visible, and you keep it.", i + 1);
    if (in_front != input.boxes.end() && !stays[i])
      return fmt::format("You let object {} go, but some of it is behind object {}.", i + 1,
                         in_front - input.boxes.begin() + 1);
  }
  return gpu.calls > 4 * count
             ? fmt::format("You test and draw {} times, and {} are enough.", gpu.calls, 4 * count)
             : "";
}

}  // namespace

ExerciseResult check_may_collide(const Pruning& answer) {
  return check(Exercise<Input>{
      .hard = {{{{{0, 0, 0}}}},
               {{{{0, 0, 0}}, {{1, 0, 0}}}},
               {{{{0, 0, 0}}, {{3, 0, 0}}}},
               {{{{3, 0, 0}}, {{0, 0, 0}}}}},
      .random =
          [](Random& random) {
            Input input{std::vector<TrialBox>(2 + random.below(5))};
            for (TrialBox& box : input.boxes) box = random_box(random, 6);
            return input;
          },
      .fair =
          [](const Input& input) {
            return std::ranges::all_of(input.boxes, [](const TrialBox& box) {
              return all(greaterThan(box.half, vec3(0.1f)));
            });
          },
      .fault = [&](const Input& input) { return fault_of(answer, input); },
      .numbers =
          [](Input& input) {
            std::vector<float*> numbers;
            for (TrialBox& box : input.boxes) numbers = both(numbers, box.numbers());
            return numbers;
          },
      .illustrate =
          [](const Input& input, ExerciseResult& result) {
            Words boxes;
            for (const TrialBox& box : input.boxes) {
              boxes.push_back(
                  fmt::format("object {} from {}", boxes.size() + 1, describe(box.aabb())));
              result.sketch.outline(corners_of(box.aabb()),
                                    {.ink = nth_ink(boxes.size()), .width = 3});
              result.sketch.label(box.centre, std::to_string(boxes.size()), nth_ink(boxes.size()));
            }
            result.input = "seen from +X, " + join(boxes, "; ");
            result.sketch.arrow(8.0f * x_axis, 5.0f * x_axis, {.ink = Ink::focus, .width = 3});
          }});
}

}  // namespace cull
