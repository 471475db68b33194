#include "bindings/c/boundary.hpp"

using namespace truecurve;

struct truecurve_faces {
  std::vector<DividedFace> value;
};

truecurve_status truecurve_divide(const truecurve_curve* const* curves, const int* fill_rules,
                                  size_t count, truecurve_faces** faces) {
  return c::give_handle(faces, [&] {
    std::vector<Curve> given;
    for (const truecurve_curve* curve : c::array_of(curves, count, "curves")) {
      if (curve == nullptr) c::refuse("curves[" + std::to_string(given.size()) + "] is NULL");
      given.push_back(curve->value);
    }
    std::vector<FillRule> rules;
    for (const int rule : std::span(fill_rules, fill_rules == nullptr ? 0 : count))
      rules.push_back(c::fill_rule_from(rule));
    return divide(given, rules);
  });
}

size_t truecurve_faces_count(const truecurve_faces* faces) {
  return faces == nullptr ? 0 : faces->value.size();
}

truecurve_status truecurve_faces_region(const truecurve_faces* faces, size_t index,
                                        truecurve_region** region) {
  return c::give_handle(
      region, [&] { return c::item_at(c::required(faces, "faces").value, index).region; });
}

truecurve_status truecurve_faces_inside(const truecurve_faces* faces, size_t index, size_t* count,
                                        const size_t** curves) {
  return c::give(curves, [&] {
    const DividedFace& face = c::item_at(c::required(faces, "faces").value, index);
    c::required(count, "count") = face.inside.size();
    return face.inside.data();
  });
}

void truecurve_faces_free(truecurve_faces* faces) { delete faces; }
