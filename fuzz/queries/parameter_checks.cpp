// The queries that are given a parameter.
#include <array>
#include <utility>

#include "fuzz/queries/cases.hpp"
#include "fuzz/queries/checks.hpp"
#include "fuzz/queries/judging.hpp"
#include "fuzz/referee/queries/conic_angles.hpp"
#include "fuzz/referee/queries/quadrature.hpp"
#include "fuzz/referee/queries/values.hpp"

namespace truecurve::fuzz {
namespace {

using referee::Outline;
using referee::Span;

Parameter parameter_of(const Outline& outline, const Cut& cut) {
  return {to_kernel(cut.s), outline[cut.span].piece};
}

std::string curve_and_cut(const RawCurve& raw, const Outline& outline, const Cut& cut) {
  return member("a", to_json(raw)) + member("s", to_json(cut.s)) +
         member("a_piece", std::to_string(outline[cut.span].piece));
}

Vec vec_of(const Point& point) { return {from_kernel(point.x), from_kernel(point.y)}; }

referee::Value constant(const mpq_class& value) { return {{}, referee::Root(value)}; }

/// By Taylor's theorem, the first derivative that is not zero gives the limit of the direction.
Vec heading_at(const Span& span, const mpq_class& at) {
  Span derived = span;
  for (int sign = 1;; sign *= span.domain.upper == at ? -1 : 1) {
    derived.x = referee::derivative_of(derived.x);
    derived.y = referee::derivative_of(derived.y);
    if (derived.at(at) != Vec{}) return derived.at(at) * sign;
  }
}

void require_unit_vector(const Vec& direction, const RealPoint& claimed) {
  const auto require_part = [&](const mpq_class& part, const Real& real) {
    require_square_root(referee::Root(part * part / dot(direction, direction)), sgn(part), real,
                        "a unit vector");
  };
  require_part(direction.x, claimed.x);
  require_part(direction.y, claimed.y);
}

void check_bezier_evaluation(const Span& span, const mpq_class& at, const Evaluation& found) {
  require_real(constant(span.at(at).x), found.point.x, "x");
  require_real(constant(span.at(at).y), found.point.y, "y");
  const Vec heading = heading_at(span, at);
  require_unit_vector(heading, found.tangent);
  require_unit_vector(heading.turned(), found.normal);
}

void check_conic_evaluation(const Span& span, const mpq_class& angle, const Evaluation& found) {
  constexpr int bits = 1500;
  const auto require_rounding = [](const Vec& truth, const RealPoint& claimed, const char* what) {
    require(rounds_to(constant(truth.x), claimed.x.to_double()) &&
                rounds_to(constant(truth.y), claimed.y.to_double()),
            what);
  };
  const Frame frame = referee::frame_of(span);
  const Vec own = referee::on_circle(span, angle, bits);
  require_rounding(frame(own), found.point, "a correctly rounded point");
  Vec tangent = frame.linear(own.turned()) * (span.turning.value().increasing ? 1 : -1);
  tangent = tangent / mpq_class(mpf_class(sqrt(mpf_class(dot(tangent, tangent), bits)), bits));
  require_rounding(tangent, found.tangent, "a correctly rounded tangent");
  require_rounding(tangent.turned(), found.normal, "a correctly rounded normal");
}

std::vector<Curve> pieces_of(const Curve& curve) {
  if (curve.kind() != CurveKind::path) return {curve};
  std::vector<Curve> pieces;
  for (const auto& subpath : curve.subpaths()) {
    pieces.insert(pieces.end(), subpath.begin(), subpath.end());
  }
  return pieces;
}

/// Two fractions of degree n that agree at 2 n + 1 parameters are the same.
void require_bezier_part(const Span& parent, const mpq_class& from, const mpq_class& to,
                         const Curve& part, bool is_ray = false) {
  require((part.kind() == CurveKind::ray) == is_ray, "a ray just for an unbounded part");
  RawBezier raw;
  for (const Point& point : part.points()) raw.points.push_back(vec_of(point));
  for (const Number& weight : part.weights()) raw.weights.push_back(from_kernel(weight));
  const Span span = referee::outline_of(raw).at(0);
  constexpr int steps = 20;
  for (int k = 0; k <= steps; ++k) {
    const mpq_class share = ratio(k, steps);
    require(span.at(share) == parent.at(from + (to - from) * share), "a part to follow its parent");
  }
}

void require_conic_parts(const Outline& outline, const Cut& cut, const Curve& before,
                         const Curve& after) {
  const Span& span = outline[cut.span];
  const referee::Turning& turning = span.turning.value();
  const Frame frame = referee::frame_of(span);
  const auto on_circle = [&](const Point& point) {
    const Vec offset = vec_of(point) - frame.origin;
    Vec own = Vec{cross(offset, frame.v), cross(frame.u, offset)} / cross(frame.u, frame.v);
    require(dot(own, own) == turning.radius_squared, "a part to lie on its conic");
    return own;
  };
  for (const Curve& part : {before, after}) {
    const std::vector<Point> points = part.points();
    const Vec start = on_circle(points.at(0));
    require(part.frame() == to_kernel(frame), "a part to keep its frame");
    require(sgn(cross(on_circle(points.at(1)) - start, on_circle(points.at(2)) - start)) ==
                (turning.increasing ? 1 : -1),
            "a part to keep its direction");
  }
  const Vec start = (turning.closed ? outline[0] : span).at(0);
  require(vec_of(before.points().front()) == start &&
              vec_of(after.points().back()) == (turning.closed ? start : span.at(1)) &&
              before.points().back() == after.points().front(),
          "the parts to run from end to end");
  const Vec miss = on_circle(after.points().front()) - referee::on_circle(span, cut.s, 256);
  require(dot(miss, miss) <= turning.radius_squared * power_of_two(-126), "a cut within 2^-63");
}

void check_parts(const Curve& curve, const Outline& outline, const Cut& cut) {
  const Span& span = outline[cut.span];
  const Parameter at = parameter_of(outline, cut);
  const std::array<Curve, 2> parts = split(curve, at);
  const std::vector<Curve> before = pieces_of(parts[0]);
  const std::vector<Curve> after = pieces_of(parts[1]);
  require(before.size() == span.piece + 1 && after.size() == pieces_of(curve).size() - span.piece,
          "each other piece to be in one part");
  if (span.turning) {
    require_conic_parts(outline, cut, before.back(), after.front());
    return;
  }
  const auto& [lower, upper] = span.domain;
  require_bezier_part(span, lower.value_or(cut.at), lower ? cut.at : mpq_class(cut.at - 1),
                      before.back(), !lower);
  require_bezier_part(span, cut.at, upper.value_or(cut.at + 1), after.front(), !upper);
  const mpq_class third = cut.at - abs(cut.at) * ratio(2, 3);
  require_bezier_part(span, third, cut.at,
                      pieces_of(subcurve(curve, {to_kernel(third), span.piece}, at)).at(0));
}

std::optional<mpq_class> length_between(const Outline& outline, const Cut& from, const Cut& to) {
  mpq_class total;
  for (std::size_t i = from.span; i <= to.span; ++i) {
    const std::optional<mpq_class> part =
        referee::length_of(outline[i], i == from.span ? from.at : 0, i == to.span ? to.at : 1);
    if (!part) return std::nullopt;
    total += *part;
  }
  return total;
}

void require_length(const mpq_class& truth, const std::optional<Number>& accuracy,
                    const Length& found) {
  const mpq_class slack = truth * power_of_two(20 - referee::quadrature_bits);
  const mpq_class lower = from_kernel(found.lower);
  const mpq_class upper = from_kernel(found.upper);
  require(lower <= truth + slack && truth - slack <= upper, "the length to be enclosed");
  require(upper - lower <= (accuracy ? from_kernel(*accuracy) : lower * power_of_two(-64)),
          "the accuracy asked for");
  require(rounds_to(constant((lower + upper) / 2), found.value), "the middle of the enclosure");
}

}  // namespace

void check_evaluate(Choices& choices, const Budget& budget) {
  const RawCurve raw = draw_case(choices, budget).curve;
  const Outline outline = referee::outline_of(raw);
  const std::optional<Cut> cut = draw_cut(choices, outline);
  if (!cut) return;
  judge(choices, "evaluate", curve_and_cut(raw, outline, *cut), [&] {
    const Span& span = outline[cut->span];
    const Parameter at = parameter_of(outline, *cut);
    if (span.is_point()) {
      require_refusal([&] { evaluate(to_kernel(raw), at); }, "the tangent of a point");
      return;
    }
    from_each_stage([&](const Options& options) {
      (span.turning ? check_conic_evaluation : check_bezier_evaluation)(
          span, cut->s, evaluate(to_kernel(raw), at, options));
    });
  });
}

void check_split(Choices& choices, const Budget& budget) {
  const RawCurve raw = draw_case(choices, budget).curve;
  const Outline outline = referee::outline_of(raw);
  const std::optional<Cut> cut = draw_cut(choices, outline);
  if (!cut) return;
  // At an end of a piece of a path, or of a conic, one part has nothing of that piece to compare.
  if (!std::holds_alternative<RawBezier>(raw) && (cut->at == 0 || cut->at == 1)) return;
  judge(choices, "split", curve_and_cut(raw, outline, *cut),
        [&] { check_parts(to_kernel(raw), outline, *cut); });
}

void check_length(Choices& choices, const Budget& budget) {
  const RawCurve raw = draw_case(choices, budget).curve;
  const Outline outline = referee::outline_of(raw);
  std::string members = member("a", to_json(raw));
  LengthRequest request;
  std::optional<Cut> from = Cut{0, 0, 0};
  std::optional<Cut> to = Cut{1, outline.size() - 1, 1};
  if (!outline[0].domain.upper || choices.one_in(2)) {
    from = draw_cut(choices, outline);
    to = draw_cut(choices, outline);
    if (!from || !to) return;
    if (to->span < from->span || (to->span == from->span && to->at < from->at)) std::swap(from, to);
    request.from = parameter_of(outline, from.value());
    request.to = parameter_of(outline, to.value());
    members += member("s", '[' + to_json(from.value().s) + ',' + to_json(to.value().s) + ']') +
               member("a_piece", '[' + std::to_string(request.from->piece) + ',' +
                                     std::to_string(request.to->piece) + ']');
  }
  const int bits = choices.among({0, 0, 8, 40, 100});
  const std::optional<mpq_class> truth = length_between(outline, from.value(), to.value());
  if (!truth) {
    tally("length left out, as the quadrature did not settle");
    return;
  }
  if (const mpq_class accuracy = near_double(*truth * power_of_two(-bits));
      bits > 0 && accuracy > 0 && as_double(accuracy)) {
    request.accuracy = to_kernel(accuracy);
    members += member("accuracy", to_json(accuracy));
  }
  judge(choices, "length", members, [&] {
    from_each_stage([&](const Options& options) {
      require_length(*truth, request.accuracy, length(to_kernel(raw), request, options));
    });
  });
}

}  // namespace truecurve::fuzz
