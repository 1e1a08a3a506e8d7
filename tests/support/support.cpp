#include "support/support.hpp"

#include <random>

namespace cull {

Scratch::Scratch()
    : folder_(std::filesystem::temp_directory_path() /
              to_path(fmt::format("culling läb {:08x}", std::random_device{}()))) {
  create_directory(folder_);
}

Scratch::~Scratch() {
  std::error_code ignored;
  remove_all(folder_, ignored);
}

Path Scratch::write(std::string_view name, std::string_view bytes) const {
  Path file = *this / name;
  create_directories(file.parent_path());
  write_file(file, bytes);
  return file;
}

testing::AssertionResult close_to(vec3 actual, vec3 expected, float tolerance) {
  if (distance(actual, expected) <= tolerance) return testing::AssertionSuccess();
  return testing::AssertionFailure()
         << fmt::format("({}, {}, {}) is not ({}, {}, {})", actual.x, actual.y, actual.z,
                        expected.x, expected.y, expected.z);
}

std::string as_utf16(std::string_view text) {
  std::string bytes = "\xFF\xFE";
  for (const char c : text) bytes += {c, '\0'};
  return bytes;
}

Path source_root() { return to_path(CULL_SOURCE_ROOT); }

std::string little_endian(std::uint64_t number, std::size_t width) {
  std::string bytes;
  for (; bytes.size() < width; number >>= 8U) bytes += static_cast<char>(number & 255U);
  return bytes;
}

}  // namespace cull
