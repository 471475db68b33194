#pragma once

#include <cstddef>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "truecurve/detail/export.h"

namespace truecurve::detail {

/// A list that needs no heap for its first `Capacity` items.
template <class Item, std::size_t Capacity>
class SmallList {
 public:
  using value_type = Item;
  using const_iterator = const Item*;

  SmallList() noexcept {}  // NOLINT(modernize-use-equals-default): that would zero the storage.
  SmallList(const Item* first, const Item* last) {
    for (; first != last; ++first) push_back(*first);
  }
  SmallList(const SmallList& other) : SmallList(other.begin(), other.end()) {}
  SmallList(SmallList&& other) noexcept { take(other); }
  SmallList& operator=(const SmallList& other) {
    if (this != &other) *this = SmallList(other);
    return *this;
  }
  SmallList& operator=(SmallList&& other) noexcept {
    if (this != &other) {
      clear();
      take(other);
    }
    return *this;
  }
  ~SmallList() { std::destroy_n(storage_.items, inline_size_); }

  [[nodiscard]] std::size_t size() const noexcept { return inline_size_ + spilled_.size(); }
  [[nodiscard]] bool empty() const noexcept { return size() == 0; }
  [[nodiscard]] const Item* begin() const noexcept {
    return spilled_.empty() ? storage_.items : spilled_.data();
  }
  [[nodiscard]] const Item* end() const noexcept { return begin() + size(); }
  [[nodiscard]] Item* begin() noexcept {
    return spilled_.empty() ? storage_.items : spilled_.data();
  }
  [[nodiscard]] Item* end() noexcept { return begin() + size(); }
  const Item& operator[](std::size_t index) const noexcept { return begin()[index]; }
  Item& operator[](std::size_t index) noexcept { return begin()[index]; }
  [[nodiscard]] const Item& front() const noexcept { return *begin(); }
  [[nodiscard]] const Item& back() const noexcept { return *(end() - 1); }

  /// Adds the result of `make()`, built in place.
  template <class Make>
  TRUECURVE_INLINE void emplace_with(const Make& make) {
    if (spilled_.empty() && inline_size_ < Capacity) {
      ::new (storage_.items + inline_size_) Item(make());
      ++inline_size_;
      return;
    }
    push_spilled(make());
  }
  void push_back(Item item) {
    emplace_with([&item] { return std::move(item); });
  }

  void clear() noexcept {
    std::destroy_n(storage_.items, std::exchange(inline_size_, 0));
    spilled_.clear();
  }

 private:
  union Storage {
    Storage() noexcept {}
    ~Storage() {}
    Storage(const Storage&) = delete;
    Storage(Storage&&) = delete;
    Storage& operator=(const Storage&) = delete;
    Storage& operator=(Storage&&) = delete;
    Item items[Capacity];  // NOLINT(*-avoid-c-arrays): items live and die one by one.
  };

  void push_spilled(Item item) {
    if (spilled_.empty()) spill();
    spilled_.push_back(std::move(item));
  }

  void spill() {
    spilled_.reserve(2 * Capacity);
    for (std::size_t i = 0; i < inline_size_; ++i) spilled_.push_back(std::move(storage_.items[i]));
    std::destroy_n(storage_.items, std::exchange(inline_size_, 0));
  }

  void take(SmallList& other) noexcept {
    std::uninitialized_move_n(other.storage_.items, other.inline_size_, storage_.items);
    inline_size_ = other.inline_size_;
    spilled_ = std::move(other.spilled_);
    other.clear();
  }

  std::size_t inline_size_ = 0;
  std::vector<Item> spilled_;
  Storage storage_;
};

}  // namespace truecurve::detail
