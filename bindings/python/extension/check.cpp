// Judging claims.
#include "truecurve/check.hpp"

#include "bindings/python/extension/module.hpp"

namespace truecurve::python {
namespace {

void add_claimed_point(Claim& claim, std::optional<double> s, std::optional<double> t,
                       std::optional<Pair> at, std::size_t a_piece, std::size_t b_piece) {
  claim.points.push_back({s, t, std::nullopt, a_piece, b_piece});
  if (at) claim.points.back().point = RoundedPoint{at->first, at->second};
}

void add_claimed_overlap(Claim& claim, std::array<double, 2> s,
                         std::optional<std::array<double, 2>> t, std::size_t a_piece,
                         std::size_t b_piece) {
  claim.overlaps.push_back({s, t, a_piece, b_piece});
}

}  // namespace

void bind_check(nb::module_& m) {
  using nb::arg;
  nb::class_<Claim>(m, "Claim")
      .def(nb::init<>())
      .def("add_point", &add_claimed_point, arg("s").none(), arg("t").none(), arg("point").none(),
           arg("a_piece"), arg("b_piece"))
      .def("add_overlap", &add_claimed_overlap, arg("s"), arg("t").none(), arg("a_piece"),
           arg("b_piece"))
      .def("set_distance", [](Claim& claim, double distance) { claim.distance = distance; });
  nb::class_<CheckOptions>(m, "CheckOptions")
      .def(nb::init<std::optional<double>, double>(), arg("tolerance").none(),
           arg("relative_tolerance"));
  nb::class_<Fault>(m, "Fault").def("fields", [](const Fault& fault) {
    return std::tuple(std::string(name_of(fault.kind)), fault.fragile, pair_of(fault.claimed),
                      pair_of(fault.truth), fault.index, fault.error, fault.ulps);
  });
  nb::class_<Verdict>(m, "Verdict").def("fields", [](const Verdict& verdict) {
    return std::tuple(verdict.faults, verdict.max_error, verdict.max_ulps, verdict.fragile,
                      verdict.tolerance, verdict.wrong_area);
  });
  m.def("check_intersect", &check_intersect, WithoutGil());
  m.def("check_self_intersect", &check_self_intersect, WithoutGil());
  m.def("check_nearest", &check_nearest, WithoutGil());
  m.def("check_roots", &check_roots, WithoutGil());
  m.def("check_boolean", &check_boolean, WithoutGil());
  m.def("check_offset", &check_offset, WithoutGil());
  m.def("check_stroke", &check_stroke, WithoutGil());
}

}  // namespace truecurve::python
