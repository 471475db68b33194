// Making curves and paths, and reading what they are made of.
#include "bindings/python/extension/module.hpp"
#include "kernel/curves/shape.hpp"
#include "truecurve/path.hpp"

namespace truecurve::python {
namespace {

template <class Made, class... Arguments>
Curve make_curve(const Arguments&... arguments) {
  return Made(arguments...);
}

void bind_conics(nb::module_& m) {
  nb::enum_<Angles>(m, "Angles")
      .value("parametric", Angles::parametric)
      .value("polar", Angles::polar);
  nb::class_<SvgArc>(m, "SvgArc").def(nb::init<Number, Number, Number, bool, bool>());
  nb::class_<Ellipse, Curve>(m, "Ellipse")
      .def(nb::init<Point, Point, Point>())
      .def_static("from_radii", &Ellipse::from_radii);
  m.def("circle", [](const Point& center, const Number& radius) -> Ellipse {
    return Circle(center, radius);
  });
  m.def("arc", &make_curve<Arc, Ellipse, Number, Number, Angles>);
  m.def("arc_through", [](const Point& start, const Point& via, const Point& end) -> Curve {
    return Arc::through(start, via, end);
  });
  m.def("arc_from_bulge", &Arc::from_bulge);
  m.def("arc_from_svg", &Arc::from_svg);
}

void bind_paths(nb::module_& m) {
  constexpr auto itself = nb::rv_policy::none;
  m.def("path", &make_curve<Path, std::vector<std::vector<Curve>>>);
  nb::class_<PathBuilder>(m, "PathBuilder")
      .def(nb::init<>())
      .def("move_to", &PathBuilder::move_to, itself)
      .def("line_to", &PathBuilder::line_to, itself)
      .def("quadratic_to", &PathBuilder::quadratic_to, itself)
      .def("cubic_to", &PathBuilder::cubic_to, itself)
      .def("arc_to", &PathBuilder::arc_to, itself)
      .def("close", &PathBuilder::close, itself)
      .def("build", [](const PathBuilder& builder) -> Curve { return builder.build(); });
}

}  // namespace

void bind_curves(nb::module_& m) {
  nb::enum_<CurveKind>(m, "CurveKind")
      .value("segment", CurveKind::segment)
      .value("ray", CurveKind::ray)
      .value("line", CurveKind::line)
      .value("bezier", CurveKind::bezier)
      .value("ellipse", CurveKind::ellipse)
      .value("arc", CurveKind::arc)
      .value("path", CurveKind::path);
  nb::class_<Curve>(m, "Curve")
      .def("transformed", &Curve::transformed)
      .def("reversed", &Curve::reversed)
      .def("prepared", &Curve::prepared, WithoutGil())
      .def("kind", &Curve::kind)
      .def("points", &Curve::points)
      .def("weights", &Curve::weights)
      .def("frame", &Curve::frame)
      .def("subpaths", &Curve::subpaths)
      .def("is_same", &detail::is_same_curve);
  m.def("segment", &make_curve<Segment, Point, Point>);
  m.def("ray", &make_curve<Ray, Point, Point>);
  m.def("line", &make_curve<Line, Point, Point>);
  m.def("bezier", &make_curve<Bezier, std::vector<Point>>);
  m.def("rational_bezier",
        [](const std::vector<Point>& points, const std::vector<Number>& weights) -> Curve {
          return Bezier::rational(points, weights);
        });
  bind_conics(m);
  bind_paths(m);
}

}  // namespace truecurve::python
