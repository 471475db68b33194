// What every function of the C interface needs: handles, checks of arguments, and no exception out.
#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "predicates/checkpoint.hpp"
#include "truecurve/truecurve.h"
#include "truecurve/truecurve.hpp"

struct truecurve_curve {
  truecurve::Curve value;
};
struct truecurve_intersections {
  truecurve::Intersections value;
};
struct truecurve_nearest_points {
  truecurve::Nearest value;
};
struct truecurve_region {
  truecurve::Region value;
};

namespace truecurve::c {

/// Call it in a handler. It keeps the message for `truecurve_last_error`.
truecurve_status status_of_current_exception() noexcept;

[[noreturn]] void refuse(const std::string& cause);

template <class Value>
Value& required(Value* pointer, const char* name) {
  if (pointer == nullptr) refuse(std::string(name) + " is NULL");
  return *pointer;
}

/// The value that an int of the C interface stands for.
template <class Value>
Value choice(int index, std::initializer_list<Value> values, const char* what) {
  if (index < 0 || index >= std::ssize(values)) refuse(std::to_string(index) + " is not " + what);
  return values.begin()[index];
}

inline FillRule fill_rule_from(int rule) {
  return choice(rule, {FillRule::nonzero, FillRule::evenodd, FillRule::positive}, "a fill rule");
}

/// A positive distance, or nothing for 0.
std::optional<Number> distance_from(double value, const std::string& name);

/// An empty array may be NULL.
template <class Item>
std::span<Item> array_of(Item* items, std::size_t count, const char* name) {
  return {count == 0 ? items : &required(items, name), count};
}

/// A copy of a struct that starts with its own size, which may be that of another release. Members
/// that the caller's lacks are zero, as are all for NULL.
template <class Struct>
Struct known_members(const Struct* given, const std::string& name,
                     std::size_t least_size = sizeof(Struct)) {
  Struct known{};
  if (given == nullptr) return known;
  if (given->size < least_size) refuse(name + "->size must be the size of its struct");
  const std::span bytes(reinterpret_cast<const char*>(given), given->size);
  const std::size_t shared = std::min(bytes.size(), sizeof known);
  if (std::ranges::any_of(bytes.subspan(shared), [](char byte) { return byte != 0; }))
    refuse(name + " has a member set that this release does not know");
  std::memcpy(&known, given, shared);
  return known;
}

template <class List>
const auto& item_at(const List& list, std::size_t index) {
  if (index >= list.size())
    refuse("there is no item " + std::to_string(index) + " among " + std::to_string(list.size()));
  return list[index];
}

struct SharedControl;

/// Applies the control that this thread uses, if there is one, while it lives.
class ControlledCall {
 public:
  ControlledCall();
  ControlledCall(const ControlledCall&) = delete;
  ControlledCall& operator=(const ControlledCall&) = delete;
  ~ControlledCall();

 private:
  std::shared_ptr<SharedControl> shared_;
  std::optional<ControlScope> scope_;
};

/// Sets `*output` to `compute()`, if all goes well.
template <class Output, class Compute>
truecurve_status give(Output* output, const Compute& compute) noexcept {
  try {
    Output& target = required(output, "the output");
    const ControlledCall controlled;
    detail::checkpoint();
    target = compute();
    return TRUECURVE_OK;
  } catch (...) {
    return status_of_current_exception();
  }
}

template <class Handle, class Compute>
truecurve_status give_handle(Handle** output, const Compute& compute) noexcept {
  return give(output, [&] {
    return new Handle{compute()};  // NOLINT(*-exception-at-new): `give` handles it.
  });
}

/// For `truecurve_string_free` to release.
char* string_from(std::string_view text);

inline Point point_from(const truecurve_point& point) { return {point.x, point.y}; }
inline truecurve_point point_from(const RoundedPoint& point) { return {point.x, point.y}; }

}  // namespace truecurve::c
