// Free lists for GMP's small blocks, in the seeded runs. GMP gives a block's size when it frees or
// grows it, so this needs no headers, and most growth fits in place.
#include <gmp.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <new>
#include <utility>

namespace {

constexpr std::size_t granule = 64;
constexpr std::size_t size_classes = 16;

struct FreeBlock {
  FreeBlock* next;
};

std::size_t class_of(std::size_t size) { return size / granule; }

FreeBlock*& free_list(std::size_t size) {
  thread_local std::array<FreeBlock*, size_classes> lists{};
  return lists[class_of(size)];
}

// NOLINTBEGIN(*-no-malloc)
void* allocate(std::size_t size) {
  if (class_of(size) < size_classes && free_list(size) != nullptr)
    return std::exchange(free_list(size), free_list(size)->next);
  void* block = std::malloc((class_of(size) + 1) * granule);
  if (block == nullptr) std::abort();
  return block;
}

void release(void* block, std::size_t size) {
  if (class_of(size) < size_classes) {
    free_list(size) = new (block) FreeBlock{free_list(size)};
  } else {
    std::free(block);
  }
}
// NOLINTEND(*-no-malloc)

void* resize(void* block, std::size_t size, std::size_t new_size) {
  if (class_of(size) == class_of(new_size)) return block;
  void* moved = std::memcpy(allocate(new_size), block, std::min(size, new_size));
  release(block, size);
  return moved;
}

/// Before any other initialiser, as a block from GMP's own allocator must not enter the lists.
[[gnu::constructor(101)]] void install() { mp_set_memory_functions(allocate, resize, release); }

}  // namespace
