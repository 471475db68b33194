// Writing a region out.
#include "bindings/python/extension/arrays.hpp"
#include "kernel/regions/export/export.hpp"
#include "truecurve/path_data.hpp"
#include "truecurve/polygons.hpp"

namespace truecurve::python {
namespace {

auto polygon_arrays(const Region& region, const ExportOptions& options, ExportReport* report) {
  Polygons found = without_gil([&] { return to_polygons(region, options, report); });
  const auto offsets = [](const std::vector<std::size_t>& values) {
    return array_of<std::int64_t>(std::vector<std::int64_t>(values.begin(), values.end()),
                                  {values.size()});
  };
  const std::size_t count = found.coordinates.size() / 2;
  return std::tuple(array_of<double>(std::move(found.coordinates), {count, 2}),
                    offsets(found.ring_offsets), offsets(found.face_offsets));
}

}  // namespace

void bind_exports(nb::module_& m) {
  nb::enum_<Orientation>(m, "Direction")
      .value("counter_clockwise", Orientation::counter_clockwise)
      .value("clockwise", Orientation::clockwise);
  using Distance = std::optional<Number>;
  nb::class_<ExportOptions>(m, "ExportOptions")
      .def(nb::init<Distance, Distance, Distance, Orientation, Distance>(), nb::arg("grid").none(),
           nb::arg("clean").none(), nb::arg("tolerance").none(), nb::arg("direction"),
           nb::arg("arcs").none());
  nb::class_<ExportReport>(m, "ExportReport")
      .def(nb::init<>())
      .def_ro("source", &ExportReport::source, nb::rv_policy::copy)
      .def_ro("approximated_within", &ExportReport::approximated_within)
      .def_ro("faces", &ExportReport::faces)
      .def_ro("holes", &ExportReport::holes)
      .def_ro("chord_share", &ExportReport::chord_share);

  const auto def = [&m](const char* name, auto call, const auto&... more) {
    m.def(name, call, nb::arg("region"), nb::arg("options"), nb::arg("report").none(), more...);
  };
  def(
      "export_path",
      [](const Region& region, const ExportOptions& options, ExportReport* report) -> Curve {
        return region.to_path(options, report);
      },
      WithoutGil());
  def(
      "export_path_data",
      [](const Region& region, const ExportOptions& options, ExportReport* report) {
        return to_path_data(region, options, report);
      },
      WithoutGil());
  def(
      "export_pen_path",
      [](const Region& region, const ExportOptions& options, ExportReport* report,
         bool keeps_implied_points) -> Curve {
        return detail::pen_path(region, options, report, keeps_implied_points);
      },
      nb::arg("keeps_implied_points") = false, WithoutGil());
  def("export_polygons", &polygon_arrays);
}

}  // namespace truecurve::python
