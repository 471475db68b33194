// Sharing a range of items among threads.
#pragma once

#include <cstddef>
#include <functional>

namespace truecurve::detail {

/// Consecutive runs of items, small enough that slow ones even out.
class Chunks {
 public:
  Chunks(std::size_t items, unsigned jobs);

  [[nodiscard]] std::size_t count() const { return (items_ + size_ - 1) / size_; }

  /// Calls `work(chunk, item)` for each item, in order within a chunk. Whatever the number of
  /// threads, it rethrows what the first failing item threw; an `Error` gains that item's index.
  void run(const std::function<void(std::size_t, std::size_t)>& work) const;

 private:
  std::size_t items_;
  std::size_t jobs_;
  std::size_t size_;
};

}  // namespace truecurve::detail
