#include "bindings/c/boundary.hpp"

using namespace truecurve;
using c::give;
using c::item_at;
using c::required;

static_assert(TRUECURVE_CROSS == static_cast<int>(ContactKind::cross) &&
              TRUECURVE_TOUCH == static_cast<int>(ContactKind::touch) &&
              TRUECURVE_END == static_cast<int>(ContactKind::end));

truecurve_status truecurve_intersect(const truecurve_curve* a, const truecurve_curve* b,
                                     truecurve_intersections** result) {
  return c::give_handle(result,
                        [&] { return intersect(required(a, "a").value, required(b, "b").value); });
}

size_t truecurve_intersections_point_count(const truecurve_intersections* result) {
  return result == nullptr ? 0 : result->value.points().size();
}

size_t truecurve_intersections_overlap_count(const truecurve_intersections* result) {
  return result == nullptr ? 0 : result->value.overlaps().size();
}

truecurve_status truecurve_intersections_point(const truecurve_intersections* result, size_t index,
                                               truecurve_contact* contact) {
  return give(contact, [&] {
    const Contact& hit = item_at(required(result, "result").value.points(), index);
    return truecurve_contact{hit.s(),
                             hit.t(),
                             c::point_from(hit.point()),
                             hit.a_piece(),
                             hit.b_piece(),
                             static_cast<truecurve_contact_kind>(hit.kind()),
                             hit.multiplicity().value_or(0)};
  });
}

truecurve_status truecurve_intersections_overlap(const truecurve_intersections* result,
                                                 size_t index, truecurve_overlap* overlap) {
  return give(overlap, [&] {
    const Overlap& shared = item_at(required(result, "result").value.overlaps(), index);
    const auto [s0, s1] = shared.s();
    const auto [t0, t1] = shared.t();
    return truecurve_overlap{
        {s0, s1}, {t0, t1}, shared.a_piece(), shared.b_piece(), shared.same_direction() ? 1 : 0};
  });
}

void truecurve_intersections_free(truecurve_intersections* result) { delete result; }

truecurve_status truecurve_nearest(const truecurve_curve* curve, truecurve_point point,
                                   truecurve_nearest_points** result) {
  return c::give_handle(
      result, [&] { return nearest(required(curve, "curve").value, c::point_from(point)); });
}

truecurve_status truecurve_nearest_distance(const truecurve_nearest_points* result,
                                            double* distance) {
  return give(distance, [&] { return required(result, "result").value.distance.to_double(); });
}

size_t truecurve_nearest_point_count(const truecurve_nearest_points* result) {
  return result == nullptr ? 0 : result->value.points.size();
}

size_t truecurve_nearest_whole_piece_count(const truecurve_nearest_points* result) {
  return result == nullptr ? 0 : result->value.whole_pieces.size();
}

truecurve_status truecurve_nearest_point(const truecurve_nearest_points* result, size_t index,
                                         truecurve_curve_point* point) {
  return give(point, [&] {
    const CurvePoint& foot = item_at(required(result, "result").value.points, index);
    return truecurve_curve_point{foot.s(), c::point_from(foot.point()), foot.piece()};
  });
}

truecurve_status truecurve_nearest_whole_piece(const truecurve_nearest_points* result, size_t index,
                                               size_t* piece) {
  return give(piece, [&] { return item_at(required(result, "result").value.whole_pieces, index); });
}

void truecurve_nearest_free(truecurve_nearest_points* result) { delete result; }
