// Offsets, strokes and arc fitting.
#include "bindings/python/extension/module.hpp"
#include "truecurve/offset.hpp"

namespace truecurve::python {

void bind_offsets(nb::module_& m) {
  nb::enum_<Join>(m, "Join")
      .value("round", Join::round)
      .value("miter", Join::miter)
      .value("bevel", Join::bevel);
  nb::enum_<Cap>(m, "Cap")
      .value("butt", Cap::butt)
      .value("round", Cap::round)
      .value("square", Cap::square);
  using Tolerance = std::optional<Number>;
  nb::class_<OffsetStyle>(m, "OffsetStyle")
      .def(nb::init<Join, Number, Tolerance>(), nb::arg("join"), nb::arg("miter_limit"),
           nb::arg("tolerance").none());
  nb::class_<StrokeStyle>(m, "StrokeStyle")
      .def(nb::init<Cap, Join, Number, std::vector<Number>, Number, Tolerance>(), nb::arg("cap"),
           nb::arg("join"), nb::arg("miter_limit"), nb::arg("dashes"), nb::arg("dash_offset"),
           nb::arg("tolerance").none());

  const auto def = [&m](const char* name, auto call) { m.def(name, call, WithoutGil()); };
  def("offset", [](const Region& region, const std::vector<Number>& distances,
                   const OffsetStyle& style) { return offset(region, distances, style); });
  def("stroke", [](const Curve& curve, const Number& width, const StrokeStyle& style) {
    return stroke(curve, width, style);
  });
  def("arcs",
      [](const Curve& curve, const Number& tolerance) -> Curve { return arcs(curve, tolerance); });
}

}  // namespace truecurve::python
