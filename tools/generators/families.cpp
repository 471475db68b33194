#include "tools/generators/families.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <random>

#include "tools/generators/bezier_algebra.hpp"
#include "tools/generators/curve_pairs.hpp"
#include "tools/generators/outline_families.hpp"
#include "tools/generators/polynomials.hpp"
#include "tools/generators/protocol_text.hpp"

namespace truecurve::fuzz {
namespace {

using Operands = std::optional<std::string>;
using DrawNumber = mpq_class (*)(Choices&);

/// A double in [0, 1), with every bit drawn.
mpq_class fraction(Choices& choices) {
  return std::ldexp(static_cast<double>(choices.below(std::uint64_t{1} << 53U)), -53);
}
mpq_class on_page(Choices& choices) { return fraction(choices) * 512; }
mpq_class on_grid(Choices& choices) { return 20 * choices.between(0, 8); }
mpq_class eighths(Choices& choices) { return ratio(choices.between(1, 7), 8); }

Vec page_point(Choices& choices, DrawNumber number) { return {number(choices), number(choices)}; }

RawBezier page_bezier(Choices& choices, DrawNumber number, int degree = 3) {
  RawBezier curve;
  for (int i = 0; i <= degree; ++i) curve.points.push_back(page_point(choices, number));
  return curve;
}

/// Each coordinate is at most 2^-k, for a k in this range.
Vec small_step(Choices& choices, int least, int most) {
  const Vec direction = page_point(choices, fraction) * 2 - Vec{1, 1};
  return direction * power_of_two(-choices.between(least, most));
}

RawCurve in_doubles(RawCurve curve) {
  for (mpq_class* value : coordinates_of(curve)) *value = near_double(*value);
  if (auto* bezier = std::get_if<RawBezier>(&curve)) {
    for (mpq_class& weight : bezier->weights) weight = near_double(weight);
  }
  return curve;
}

std::string one_operand(const RawCurve& a) { return R"("a":)" + to_json(in_doubles(a)); }

std::string two_operands(Choices& choices, const RawCurve& first, const RawCurve& second) {
  const bool swapped = choices.one_in(2);
  return one_operand(swapped ? second : first) + R"(,"b":)" +
         to_json(in_doubles(swapped ? first : second));
}

template <DrawNumber number, int least_degree, int most_degree>
Operands independent(Choices& choices) {
  const auto curve = [&] {
    const std::array degrees{choices.between(least_degree, most_degree),
                             choices.between(least_degree, most_degree)};
    return page_bezier(choices, number, std::ranges::max(degrees));
  };
  const std::array curves{curve(), curve()};
  if (curves[0].is_point() || curves[1].is_point()) return std::nullopt;
  return two_operands(choices, curves[0], curves[1]);
}

/// A cubic that is a line or a quadratic, but for rounding or a little more.
RawBezier flat_cubic(Choices& choices) {
  RawBezier curve = page_bezier(choices, on_page, choices.between(1, 2));
  while (curve.degree() < 3) curve = raised(curve);
  if (choices.one_in(2)) curve.points[1] = curve.points[1] + small_step(choices, 0, 40);
  return curve;
}

Operands flat(Choices& choices) {
  const RawBezier first = flat_cubic(choices);
  const int degree = choices.among({0, 1, 3});
  const RawBezier second =
      degree == 0 ? flat_cubic(choices) : page_bezier(choices, on_page, degree);
  return two_operands(choices, first, second);
}

Operands against_line(Choices& choices) {
  const RawBezier curve = page_bezier(choices, on_page, choices.among({3, 3, 2, 1}));
  RawBezier line = page_bezier(choices, on_page, 1);
  if (choices.one_in(2)) {
    const Vec through = point_at(curve, ratio(choices.between(0, 8), 8));
    const Vec along = choices.among({Vec{256, 0}, Vec{0, 256}});
    line.points = {through - along, through + along};
  }
  return two_operands(choices, curve, line);
}

Operands joined(Choices& choices) {
  const RawBezier first = page_bezier(choices, on_page);
  RawBezier second = page_bezier(choices, on_page);
  const Vec tangent = (first.points[3] - first.points[2]) * fraction(choices);
  second.points[0] = first.points[3];
  second.points[1] = first.points[3] + tangent * choices.among({1, 1, 1, -1});
  return two_operands(choices, first, second);
}

/// A curve that touches `first`, where its point is then moved by `gap`.
Operands touching(Choices& choices, DrawNumber number, DrawNumber parameter, const Vec& gap) {
  const RawBezier first = page_bezier(choices, number);
  const std::vector<Vec> contact = taylor_series(first, parameter(choices), 1);
  const RawBezier model = page_bezier(choices, number, choices.among({3, 3, 1}));
  const mpq_class t = parameter(choices);
  std::vector<Vec> series = taylor_series(model, t, model.degree());
  series[0] = contact[0] + gap;
  series[1] = contact[1] * ratio(choices.among({2, -2, 1, -1, 3}), 2);
  if (series[1] == Vec{}) return std::nullopt;
  return two_operands(choices, first, part_of(from_monomials(series), -t, 1 - t));
}

Operands tangent(Choices& choices) { return touching(choices, on_grid, eighths, {}); }
Operands near_tangent(Choices& choices) { return touching(choices, on_page, fraction, {}); }
Operands grazing(Choices& choices) {
  return touching(choices, on_page, fraction, small_step(choices, 0, 8));
}

template <DrawNumber number, DrawNumber parameter>
Operands with_own_part(Choices& choices) {
  const RawBezier curve = page_bezier(choices, number);
  const Vec range = page_point(choices, parameter);
  if (range.x == range.y || curve.is_point()) return std::nullopt;
  return two_operands(choices, curve, part_of(curve, range.x, range.y));
}

/// One of the fuzzers' pairs, if it is at a scale that drawings have.
template <bool compound>
Operands fuzzer_pair(Choices& choices) {
  CurvePair pair = draw_pair(choices, {.spread = 10, .compound = compound});
  for (RawCurve* curve : {&pair.a, &pair.b}) {
    mpq_class largest;
    for (const mpq_class* value : coordinates_of(*curve)) {
      if (abs(*value) > largest) largest = abs(*value);
    }
    if (largest < 1 || largest > 4096 || !is_valid(in_doubles(*curve))) return std::nullopt;
  }
  return two_operands(choices, pair.a, pair.b);
}

Operands extreme(Choices& choices) {
  CurvePair pair = draw_pair(choices, {});
  for (RawCurve* curve : {&pair.a, &pair.b}) {
    for (const mpq_class* value : coordinates_of(*curve)) {
      if (abs(*value) > power_of_two(1000)) return std::nullopt;  // No tolerance would be finite.
    }
  }
  return R"("a":)" + to_json(pair.a) + R"(,"b":)" + to_json(pair.b);
}

Operands self(Choices& choices) {
  if (choices.one_in(2))
    return one_operand(page_bezier(choices, choices.among({on_page, on_grid})));
  // (u^2, u^3 - c u) has a loop for c > 0, and a cusp for c = 0.
  const int sign = choices.among({1, 1, 1, 0, -1});
  const mpq_class c = sign * power_of_two(-choices.between(1, 16));
  const Vec range = page_point(choices, eighths);
  const RawBezier loop = part_of(from_monomials({{}, {0, -c}, {1, 0}, {0, 1}}), -range.x, range.y);
  const Vec axis = page_point(choices, on_page) + Vec{64, 0};
  return one_operand(mapped(loop, {page_point(choices, on_page), axis, axis.turned()}));
}

Operands nearest(Choices& choices) {
  const int form = choices.between(0, 3);
  const DrawNumber number = form == 0 ? on_grid : on_page;
  const RawBezier curve =
      form == 1 ? flat_cubic(choices) : page_bezier(choices, number, choices.among({3, 3, 2}));
  Vec point = page_point(choices, number);
  if (form == 2) {  // Near a centre of curvature, where the distance barely changes.
    const std::vector<Vec> series = taylor_series(curve, fraction(choices), 2);
    const mpq_class turn = 2 * cross(series[1], series[2]);
    if (turn == 0) return std::nullopt;
    point = series[0] + series[1].turned() * (dot(series[1], series[1]) / turn);
    point = point + small_step(choices, -2, 20);
    if (dot(point, point) > 1024 * 1024) return std::nullopt;
  }
  return one_operand(curve) + R"(,"point":)" +
         to_json(Vec{near_double(point.x), near_double(point.y)});
}

template <class Value>
Operands polynomial_operand(const std::vector<Value>& coefficients) {
  if (coefficients.size() < 2) return std::nullopt;
  std::string text;
  for (const Value& value : coefficients) {
    text += (text.empty() ? "" : ",") + to_json(near_double(value));
  }
  return R"("coefficients":[)" + text + ']';
}

/// Of degree 2 to 4. A root may be close to the last, or so large that the degree nearly drops.
Operands roots(Choices& choices) {
  std::vector<mpq_class> coefficients{1};
  mpq_class root;
  for (int degree = choices.among({3, 3, 2, 4}); degree > 0; --degree) {
    const int form = choices.between(0, 7);
    if (form == 0) root += small_step(choices, 1, 30).x;
    if (form == 1) root = choices.around_zero(4);
    if (form > 1) root = small_step(choices, -1, 0).x;
    const mpq_class slope = form == 2 ? small_step(choices, 4, 50).x : 1;
    coefficients.emplace_back(0);
    for (std::size_t i = coefficients.size(); i-- > 0;) {
      coefficients[i] *= -root;
      if (i > 0) coefficients[i] += coefficients[i - 1] * slope;
    }
  }
  if (choices.one_in(4)) coefficients[0] += small_step(choices, 0, 8).x;
  if (coefficients.back() == 0) return std::nullopt;
  return polynomial_operand(coefficients);
}

Operands fuzzer_polynomial(Choices& choices) {
  return polynomial_operand(draw_polynomials(choices, 10).first);
}

/// Control points in order round a centre, which makes the outline simple.
struct Star {
  std::vector<Vec> points;
  std::size_t degree;
};

Star polygon(Choices& choices) {
  Star star{{}, 1};
  const Vec centre = Vec{choices.between(4, 6), choices.between(4, 6)} * 20;
  Vec axis{20, 0};
  for (int quarter = 0; quarter < 4; ++quarter, axis = axis.turned()) {
    star.points.push_back(centre + axis * choices.between(1, 4));
    if (choices.one_in(3)) continue;
    star.points.push_back(centre + (axis + axis.turned()) * choices.between(1, 3));
  }
  return star;
}

Star blob(Choices& choices) {
  Star star{{}, 3};
  const Vec centre = page_point(choices, on_grid) + Vec{200, 200};
  Vec axis{choices.between(1, 3), choices.between(0, 3)};
  for (int quarter = 0; quarter < 4; ++quarter, axis = axis.turned()) {
    for (const Vec& ray : {axis * 2, axis * 2 + axis.turned(), axis + axis.turned() * 2}) {
      star.points.push_back(centre + ray * ratio(choices.between(40, 100), 4));
    }
  }
  return star;
}

std::string outline_of(const Star& star) {
  const auto text = [&](std::size_t index) {
    const Vec& point = star.points[index % star.points.size()];
    return to_json(near_double(point.x)) + ' ' + to_json(near_double(point.y));
  };
  std::string data = 'M' + text(0);
  for (std::size_t i = 1; i < star.points.size(); i += star.degree) {
    data +=
        star.degree == 1 ? 'L' + text(i) : 'C' + text(i) + ' ' + text(i + 1) + ' ' + text(i + 2);
  }
  return R"({"type":"path","d":")" + data + R"(Z"})";
}

std::string boolean_operands(Choices& choices, const Star& a, const Star& b) {
  const std::string operation = choices.among({"union", "intersection", "difference", "xor"});
  return R"("operation":")" + operation + R"(","a":)" + outline_of(a) + R"(,"b":)" + outline_of(b);
}

template <Star (*shape)(Choices&)>
Operands two_shapes(Choices& choices) {
  const std::array shapes{shape(choices), shape(choices)};
  return boolean_operands(choices, shapes[0], shapes[1]);
}

Operands near_copies(Choices& choices) {
  const Star first = choices.one_in(3) ? polygon(choices) : blob(choices);
  Star second = first;
  const Vec step = small_step(choices, 0, 36);
  const bool whole = choices.one_in(2);
  for (Vec& point : second.points) {
    if (whole || choices.one_in(4)) point = point + step;
  }
  return boolean_operands(choices, first, second);
}

constexpr std::array<Family, 21> all_families{{
    {"random", "intersect", independent<on_page, 2, 3>},
    {"lattice", "intersect", independent<on_grid, 1, 3>},
    {"line", "intersect", against_line},
    {"flat", "intersect", flat},
    {"joined", "intersect", joined},
    {"grazing", "intersect", grazing},
    {"tangent", "intersect", tangent},
    {"near_tangent", "intersect", near_tangent},
    {"overlap", "intersect", with_own_part<on_grid, eighths>},
    {"near_overlap", "intersect", with_own_part<on_page, fraction>},
    {"degenerate", "intersect", fuzzer_pair<false>},
    {"mixed", "intersect", fuzzer_pair<true>},
    {"self", "self_intersect", self},
    {"nearest", "nearest", nearest},
    {"roots", "roots", roots},
    {"polygons", "boolean", two_shapes<polygon>},
    {"blobs", "boolean", two_shapes<blob>},
    {"near_copies", "boolean", near_copies},
    {"high_degree", "intersect", independent<on_page, 4, 7>, Use::when_named},
    {"extreme", "intersect", extreme, Use::when_named},
    {"clustered_roots", "roots", fuzzer_polynomial, Use::when_named},
}};

}  // namespace

std::span<const Family> families() {
  static const std::vector<Family> joined_lists = [] {
    std::vector<Family> list(all_families.begin(), all_families.end());
    std::ranges::copy(outline_families(), std::back_inserter(list));
    return list;
  }();
  return joined_lists;
}

std::string draw_query(const Family& family, std::uint64_t seed, std::uint64_t index) {
  std::uint64_t hash = mixed(mixed(0, seed), index);
  for (const char c : family.name) hash = mixed(hash, c);
  std::mt19937_64 source(hash);  // The standard fixes its sequence.
  for (;;) {
    std::array<std::uint8_t, 512> bytes{};
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(source());
    Choices choices(bytes);
    if (const Operands operands = family.draw(choices)) {
      return R"({"op":")" + std::string(family.op) + R"(",)" + *operands + '}';
    }
  }
}

}  // namespace truecurve::fuzz
