// The module's entry point, its errors and its numbers.
#include "bindings/python/extension/module.hpp"

#include <exception>

#include "truecurve/error.hpp"

namespace truecurve::python {
namespace {

void bind_errors(nb::module_& m) {
  nb::enum_<ErrorCode>(m, "ErrorCode")
      .value("invalid_number", ErrorCode::invalid_number)
      .value("invalid_curve", ErrorCode::invalid_curve)
      .value("invalid_argument", ErrorCode::invalid_argument)
      .value("syntax", ErrorCode::syntax)
      .value("limit_exceeded", ErrorCode::limit_exceeded)
      .value("io", ErrorCode::io)
      .value("cancelled", ErrorCode::cancelled);
  nb::register_exception_translator([](const std::exception_ptr& thrown, void*) {
    try {
      std::rethrow_exception(thrown);
    } catch (const Error& error) {
      const nb::object type = nb::module_::import_("truecurve._error").attr("Error");
      // A message may quote part of a character.
      const nb::object message = nb::bytes(error.what()).attr("decode")("utf-8", "replace");
      const nb::object code = nb::cast(error.code()).attr("name");
      PyErr_SetObject(type.ptr(), type(message, code).ptr());
    }
  });
}

void bind_numbers(nb::module_& m) {
  nb::class_<Number>(m, "Number")
      .def(nb::init<double>())
      .def_static("parse", &Number::parse)
      .def("is_double", &Number::is_double)
      .def("to_double", &Number::to_double)
      .def("to_string", &Number::to_string);
  nb::class_<Point>(m, "Point")
      .def(nb::init<Number, Number>())
      .def_ro("x", &Point::x)
      .def_ro("y", &Point::y);
  nb::class_<Affine>(m, "Affine")
      .def(nb::init<Number, Number, Number, Number, Number, Number>())
      .def_static("rotation", &Affine::rotation)
      .def("apply", [](const Affine& map, const Point& point) { return map * point; })
      .def("after", [](const Affine& outer, const Affine& inner) { return outer * inner; })
      .def("entries",
           [](const Affine& map) { return std::vector{map.a, map.b, map.c, map.d, map.e, map.f}; });
  nb::class_<Algebraic>(m, "Algebraic")
      .def_ro("polynomial", &Algebraic::polynomial)
      .def_ro("lower", &Algebraic::lower)
      .def_ro("upper", &Algebraic::upper)
      .def_ro("half_angle_from", &Algebraic::half_angle_from);
  nb::class_<Real>(m, "Real")
      .def("to_double", &Real::to_double, WithoutGil())
      .def("to_decimal", &Real::to_decimal, WithoutGil())
      .def("to_algebraic", &Real::to_algebraic, WithoutGil());
}

}  // namespace
}  // namespace truecurve::python

NB_MODULE(_core, m) {  // NOLINT: the macro's own code.
  using namespace truecurve::python;
  bind_errors(m);
  bind_control(m);
  bind_numbers(m);
  bind_curves(m);
  bind_queries(m);
  bind_regions(m);
  bind_offsets(m);
  bind_exports(m);
  bind_polygons(m);
  bind_pen_reader(m);
  bind_pen_writer(m);
  bind_batch(m);
  bind_check(m);
  bind_formats(m);
}
