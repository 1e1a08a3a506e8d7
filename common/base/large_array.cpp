#include "base/large_array.hpp"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace cull {
namespace {

constexpr std::size_t cache_line = 64;
constexpr std::size_t large_page = std::size_t{1} << 21U;

std::size_t alignment_for(std::size_t bytes) {
  return bytes >= large_page / 2 ? large_page : cache_line;
}

}  // namespace

void* allocate_large(std::size_t bytes) {
  const std::size_t alignment = alignment_for(bytes);
  const std::size_t rounded = (bytes + alignment - 1) / alignment * alignment;
  void* memory = ::operator new(rounded, std::align_val_t{alignment});
#ifdef __linux__
  // Only a hint: if it is refused, the memory works all the same.
  if (alignment == large_page) madvise(memory, rounded, MADV_HUGEPAGE);
#endif
  return memory;
}

void free_large(void* memory, std::size_t bytes) {
  ::operator delete(memory, std::align_val_t{alignment_for(bytes)});
}

}  // namespace cull
