// `truecurve._core` mirrors the C++ API and is private. The package around it converts arguments
// and results, and holds the documentation.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <forward_list>
#include <optional>
#include <utility>
#include <vector>

#include "truecurve/measure.hpp"

namespace truecurve::python {

namespace nb = nanobind;

/// While it lives, the kernel heeds Ctrl-C and the enclosing `Control` blocks. It needs the GIL to
/// be made and destroyed.
class ControlledCall {
 public:
  ControlledCall();

 private:
  struct Scope {
    explicit Scope(Control its_control) : control(std::move(its_control)) {}

    Control control;
    ControlScope scope{control};
  };

  nb::object blocks_;
  std::optional<ControlScope> signals_;
  std::forward_list<Scope> scopes_;  ///< Innermost first, the order in which they must end.
};

struct ControlledCallWithoutGil {
  ControlledCall controlled;
  nb::gil_scoped_release released;
};

/// For every call that may compute. One that kept the GIL could also deadlock, by waiting for a
/// lazy value whose thread is waiting for the GIL to check for signals.
using WithoutGil = nb::call_guard<ControlledCallWithoutGil>;

template <class Call>
auto without_gil(Call call) {
  const ControlledCallWithoutGil guard;
  return call();
}

using Pair = std::pair<double, double>;

inline Pair pair_of(const RoundedPoint& point) { return {point.x, point.y}; }
inline std::optional<Pair> pair_of(const std::optional<RoundedPoint>& point) {
  return point ? std::optional(pair_of(*point)) : std::nullopt;
}

inline std::pair<Pair, Pair> corners_of(const Bounds& box) {
  return {pair_of(box.min.rounded()), pair_of(box.max.rounded())};
}

template <class Range>
auto vector_of(const Range& range) {
  return std::vector(range.begin(), range.end());
}

void bind_control(nb::module_& m);
void bind_curves(nb::module_& m);
void bind_queries(nb::module_& m);
void bind_regions(nb::module_& m);
void bind_offsets(nb::module_& m);
void bind_exports(nb::module_& m);
void bind_polygons(nb::module_& m);
void bind_pen_reader(nb::module_& m);
void bind_pen_writer(nb::module_& m);
void bind_batch(nb::module_& m);
void bind_check(nb::module_& m);
void bind_formats(nb::module_& m);

}  // namespace truecurve::python
