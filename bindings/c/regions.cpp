#include "bindings/c/boundary.hpp"
#include "kernel/regions/export/edge_table.hpp"
#include "kernel/regions/joined_parts.hpp"

using namespace truecurve;
using c::choice;
using c::give;
using c::required;

static_assert(TRUECURVE_INSIDE == static_cast<int>(Location::inside) &&
              TRUECURVE_OUTSIDE == static_cast<int>(Location::outside) &&
              TRUECURVE_BOUNDARY == static_cast<int>(Location::boundary));

truecurve_status truecurve_region_new(const truecurve_curve* outline, int fill_rule,
                                      truecurve_region** region) {
  return c::give_handle(region, [&] {
    return Region(required(outline, "outline").value, c::fill_rule_from(fill_rule));
  });
}

truecurve_status truecurve_combine(int operation, const truecurve_region* a,
                                   const truecurve_region* b, truecurve_region** region) {
  return c::give_handle(region, [&] {
    using enum BooleanOperation;
    return combine(choice(operation, {union_of, intersection, difference, symmetric_difference},
                          "an operation"),
                   required(a, "a").value, required(b, "b").value);
  });
}

size_t truecurve_region_face_count(const truecurve_region* region) {
  return region == nullptr ? 0 : region->value.faces().size();
}

size_t truecurve_region_hole_count(const truecurve_region* region) {
  if (region == nullptr) return 0;
  size_t count = 0;
  for (const Face& face : region->value.faces()) count += face.holes.size();
  return count;
}

truecurve_status truecurve_region_area(const truecurve_region* region, double* area) {
  return give(area, [&] { return required(region, "region").value.area(); });
}

truecurve_status truecurve_region_contains(const truecurve_region* region, truecurve_point point,
                                           truecurve_location* location) {
  return give(location, [&] {
    return static_cast<truecurve_location>(
        required(region, "region").value.contains(c::point_from(point)));
  });
}

truecurve_status truecurve_region_equals(const truecurve_region* a, const truecurve_region* b,
                                         int* equal) {
  return give(equal, [&] { return required(a, "a").value == required(b, "b").value ? 1 : 0; });
}

void truecurve_region_free(truecurve_region* region) { delete region; }

truecurve_status truecurve_clip(const truecurve_curve* curve, const truecurve_region* region,
                                int keep, truecurve_curve** parts) {
  return c::give_handle(parts, [&] {
    const Keep side = choice(keep, {Keep::inside, Keep::outside}, "a side to keep");
    return detail::joined_parts(
        clip(required(curve, "curve").value, required(region, "region").value, side));
  });
}

truecurve_status truecurve_region_edges(const truecurve_region* region, size_t* count,
                                        truecurve_edge** edges) {
  return give(edges, [&] {
    size_t& size = required(count, "count");
    const std::vector<detail::EdgeRow> rows = detail::edge_table(required(region, "region").value);
    auto* const list = new truecurve_edge[rows.size()];
    size = 0;
    for (const auto& [face, contour, origin, start, end] : rows) {
      list[size++] = {face,
                      contour,
                      origin.operand,
                      origin.subpath,
                      origin.piece,
                      c::point_from(start),
                      c::point_from(end)};
    }
    return list;
  });
}

void truecurve_edges_free(truecurve_edge* edges) { delete[] edges; }
