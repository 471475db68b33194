// Regions and their boolean operations.
#include "bindings/python/extension/module.hpp"
#include "kernel/regions/export/edge_table.hpp"
#include "truecurve/divide.hpp"

namespace truecurve::python {
namespace {

std::vector<Curve> paths_of(const std::vector<Contour>& contours) {
  std::vector<Curve> paths;
  paths.reserve(contours.size());
  for (const Contour& contour : contours) paths.push_back(contour.to_path());
  return paths;
}

std::vector<std::pair<Curve, std::vector<Curve>>> rounded_faces(const Region& region) {
  std::vector<std::pair<Curve, std::vector<Curve>>> faces;
  for (const Face& face : region.faces())
    faces.emplace_back(face.outer.to_path(), paths_of(face.holes));
  return faces;
}

auto edge_rows(const Region& region) {
  using std::size_t;
  std::vector<std::tuple<size_t, size_t, size_t, size_t, size_t, Pair, Pair>> rows;
  for (const auto& [face, contour, origin, start, end] : detail::edge_table(region)) {
    rows.emplace_back(face, contour, origin.operand, origin.subpath, origin.piece, pair_of(start),
                      pair_of(end));
  }
  return rows;
}

auto divided_faces(const std::vector<Curve>& curves, const std::vector<FillRule>& rules) {
  std::vector<std::pair<Region, std::vector<std::size_t>>> faces;
  for (auto& [region, inside] : divide(curves, rules))
    faces.emplace_back(std::move(region), std::move(inside));
  return faces;
}

}  // namespace

void bind_regions(nb::module_& m) {
  nb::enum_<BooleanOperation>(m, "BooleanOperation")
      .value("union", BooleanOperation::union_of)
      .value("intersection", BooleanOperation::intersection)
      .value("difference", BooleanOperation::difference)
      .value("xor", BooleanOperation::symmetric_difference);
  nb::enum_<Keep>(m, "Keep").value("inside", Keep::inside).value("outside", Keep::outside);

  nb::class_<Region> type(m, "Region");
  type.def(nb::init<>()).def(nb::init<Curve, FillRule>(), WithoutGil());
  const auto method = [&type](const char* name, auto call) { type.def(name, call, WithoutGil()); };
  method("empty", &Region::empty);
  method("area", &Region::area);
  method("faces", &rounded_faces);
  method("edges", &edge_rows);
  method("bounds", [](const Region& region) { return corners_of(region.bounds()); });
  method("contains",
         [](const Region& region, const Point& point) { return region.contains(point); });
  method("equals", [](const Region& a, const Region& b) { return a == b; });
  method("combine", [](const Region& a, BooleanOperation operation, const Region& b) {
    return combine(operation, a, b);
  });
  method("clip", [](const Region& region, const Curve& curve, Keep keep) {
    return paths_of(clip(curve, region, keep));
  });
  m.def("unite", [](const std::vector<Region>& regions) { return unite(regions); }, WithoutGil());
  m.def("divide", &divided_faces, WithoutGil());
}

}  // namespace truecurve::python
