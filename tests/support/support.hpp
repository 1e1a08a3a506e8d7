#pragma once

// What tests of any layer share.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "geometry/math.hpp"

namespace cull {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// A folder that lasts as long as the test. Its name has a space and an accent, as real ones do.
class Scratch {
 public:
  Scratch();
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  Path operator/(std::string_view name) const { return folder_ / to_path(name); }
  const Path& folder() const { return folder_; }
  Path write(std::string_view name, std::string_view bytes) const;

 private:
  Path folder_;
};

/// The message with which `work` refuses its input; "accepted" if it does not.
template <class Work>
std::string refusal(Work work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

testing::AssertionResult close_to(vec3 actual, vec3 expected, float tolerance = 1e-3f);

/// Little-endian with a byte-order mark, as Windows saves "Unicode". The text must be ASCII.
std::string as_utf16(std::string_view text);

Path source_root();

/// An OBJ file of one triangle in the plane z = 0.
inline constexpr std::string_view triangle_obj = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

/// A number as a binary file spells it, in `width` bytes.
std::string little_endian(std::uint64_t number, std::size_t width);

}  // namespace cull
