#pragma once

#include <cstddef>
#include <vector>

namespace cull {

void* allocate_large(std::size_t bytes);
void free_large(void* memory, std::size_t bytes);

/// Aligns to a line of the cache, and asks for pages of 2 MB where the system has them. With pages
/// of 4 kB, a walk through many megabytes spends much of its time on finding the pages.
template <class Element>
struct LargePages {
  using value_type = Element;  // NOLINT(readability-identifier-naming): the standard names it

  LargePages() = default;
  template <class Other>
  explicit LargePages(const LargePages<Other>& /*other*/) {}

  Element* allocate(std::size_t count) {
    return static_cast<Element*>(allocate_large(count * sizeof(Element)));
  }
  void deallocate(Element* memory, std::size_t count) {
    free_large(memory, count * sizeof(Element));
  }
  bool operator==(const LargePages&) const = default;
};

template <class Element>
using LargeArray = std::vector<Element, LargePages<Element>>;

}  // namespace cull
