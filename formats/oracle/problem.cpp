#include "formats/oracle/problem.hpp"

#include <algorithm>
#include <limits>

#include "formats/json/offset_fields.hpp"
#include "formats/json/parameter_reader.hpp"
#include "kernel/check/inner_points.hpp"
#include "kernel/check/offset_scale.hpp"

namespace truecurve::formats {
namespace {

void read_polynomial(const JsonValue& query, Problem& problem) {
  const JsonValue field = query.at("coefficients");
  problem.coefficients = read_list(field, read_number);
  if (std::ranges::all_of(problem.coefficients, [](const Number& value) { return value == 0; })) {
    field.refuse(ErrorCode::invalid_argument, "the zero polynomial has no list of roots to check");
  }
  if (const auto min = query.find("min")) problem.range.min = read_number(*min);
  if (const auto max = query.find("max")) problem.range.max = read_number(*max);
}

/// A library's number need not be finite. JavaScript and serde write such a one as null.
double read_claimed(const JsonValue& value) {
  using Limits = std::numeric_limits<double>;
  if (value.kind() == JsonKind::null) return Limits::quiet_NaN();
  if (value.kind() == JsonKind::string) {
    if (value.string() == "NaN") return Limits::quiet_NaN();
    if (value.string() == "Infinity") return Limits::infinity();
    if (value.string() == "-Infinity") return -Limits::infinity();
  }
  return read_number(value).to_double();
}

std::array<double, 2> read_claimed_ends(const JsonValue& field) {
  const std::vector<double> ends = read_list(field, read_claimed);
  if (ends.size() != 2) field.refuse(ErrorCode::invalid_argument, "expected [start, end]");
  return {ends[0], ends[1]};
}

Claim read_claim(const JsonValue& answer, const Problem& problem) {
  const std::array counts{count_pieces(problem.curves.front()),
                          count_pieces(problem.curves.back())};
  const auto read_pieces = [&](const JsonValue& entry, auto& claimed) {
    if (const auto a = entry.find("a_piece")) claimed.a_piece = read_index(*a, counts[0], "piece");
    if (const auto b = entry.find("b_piece")) claimed.b_piece = read_index(*b, counts[1], "piece");
  };
  const bool is_nearest = problem.op == CheckedOp::nearest;
  const auto read_claimed_point = [&](const JsonValue& entry) {
    ClaimedPoint point;
    if (const auto s = entry.find("s")) point.s = read_claimed(*s);
    if (const auto t = entry.find("t"); t && !is_nearest) point.t = read_claimed(*t);
    if (entry.find("x") || entry.find("y")) {
      point.point = {read_claimed(entry.at("x")), read_claimed(entry.at("y"))};
    }
    if (!point.s && !point.t && !point.point) {
      entry.refuse(ErrorCode::invalid_argument, "a point needs x and y, or a parameter");
    }
    read_pieces(entry, point);
    return point;
  };
  const auto read_claimed_overlap = [&](const JsonValue& entry) {
    ClaimedOverlap overlap{.s = read_claimed_ends(entry.at("s"))};
    if (const auto t = entry.find("t")) overlap.t = read_claimed_ends(*t);
    read_pieces(entry, overlap);
    return overlap;
  };

  Claim claim;
  const std::optional<JsonValue> other = answer.find(is_nearest ? "distance" : "overlaps");
  if (other && is_nearest) claim.distance = read_claimed(*other);
  if (other && !is_nearest) claim.overlaps = read_list(*other, read_claimed_overlap);
  if (!other || answer.find("points")) {
    claim.points = read_list(answer.at("points"), read_claimed_point);
  }
  return claim;
}

}  // namespace

Problem read_problem(const JsonValue& query, NumberMode mode) {
  if (query.kind() != JsonKind::object) {
    query.refuse_kind(ErrorCode::invalid_argument, "one query object on each line");
  }
  Problem problem{.op = static_cast<CheckedOp>(query.at("op").choice(checked_op_names))};
  if (problem.op == CheckedOp::roots) {
    read_polynomial(query, problem);
    return problem;
  }
  problem.curves.push_back(read_curve(query.at("a"), mode));
  if (problem.op == CheckedOp::nearest) problem.point = read_point(query.at("point"));
  if (problem.op == CheckedOp::intersect || problem.op == CheckedOp::boolean) {
    problem.curves.push_back(read_curve(query.at("b"), mode));
  }
  if (problem.op == CheckedOp::boolean) {
    problem.operation = static_cast<BooleanOperation>(query.at("operation").choice(boolean_names));
  }
  if (problem.op == CheckedOp::offset) {
    problem.distance = read_number(query.at("distance"));
    problem.offset_style = read_offset_style(query);
  }
  if (problem.op == CheckedOp::stroke) {
    problem.distance = read_positive(query.at("width"));
    problem.stroke_style = read_stroke_style(query);
  }
  return problem;
}

CheckOptions read_tolerances(const JsonValue& query, const CheckOptions& usual) {
  const auto read = [&](std::string_view name) -> std::optional<double> {
    const std::optional<JsonValue> field = query.find(name);
    if (!field) return std::nullopt;
    const double value = read_number(*field).to_double();
    if (value < 0 || value > std::numeric_limits<double>::max()) {
      field->refuse(ErrorCode::invalid_argument, "must be finite and not negative");
    }
    return value;
  };
  const std::optional<double> absolute = read("tolerance");
  const std::optional<double> relative = read("relative_tolerance");
  if (!absolute && !relative) return usual;
  return {absolute, relative.value_or(usual.relative_tolerance)};
}

Reply read_reply(const JsonValue& answer, const Problem& problem, NumberMode mode) {
  if (problem.op == CheckedOp::roots) {
    return {.roots = read_list(answer.at("roots"), [](const JsonValue& root) {
              return read_claimed(root.kind() == JsonKind::object ? root.at("x") : root);
            })};
  }
  if (!gives_region(problem.op)) return {.claim = read_claim(answer, problem)};
  const CurveOperand outline = read_path(answer, mode);
  return {.region = answer.blame([&] { return region_of(outline); })};
}

std::size_t count_pieces(const CurveOperand& operand) {
  std::size_t count = operand.is_path ? 0 : 1;
  for (const std::vector<Curve>& subpath : operand.curve.subpaths()) count += subpath.size();
  return count;
}

Region region_of(const CurveOperand& operand) { return Region(operand.curve, operand.fill_rule); }

Region true_region(const Problem& problem, const std::optional<Number>& tolerance) {
  const CurveOperand& a = problem.curves[0];
  const auto within = [&](auto style) {
    style.tolerance = tolerance;
    return style;
  };
  if (problem.op == CheckedOp::offset)
    return offset(region_of(a), problem.distance, within(problem.offset_style));
  if (problem.op == CheckedOp::stroke)
    return stroke(a.curve, problem.distance, within(problem.stroke_style));
  return combine(problem.operation, region_of(a), region_of(problem.curves[1]));
}

double tolerance_of(const Problem& problem, const CheckOptions& options) {
  using detail::oracle::offset_scale;
  const CurveOperand& a = problem.curves[0];
  if (problem.op == CheckedOp::stroke)
    return offset_scale(a.curve, problem.distance / 2, std::nullopt, options).tolerance;
  const Path outline = detail::oracle::plain_outline(region_of(a));
  return offset_scale(outline, problem.distance, std::nullopt, options).tolerance;
}

Verdict judge(const Problem& problem, const Reply& reply, const CheckOptions& options) {
  const std::vector<CurveOperand>& curves = problem.curves;
  switch (problem.op) {
    case CheckedOp::intersect:
      return check_intersect(curves[0].curve, curves[1].curve, reply.claim, options);
    case CheckedOp::self_intersect:
      return check_self_intersect(curves[0].curve, reply.claim, options);
    case CheckedOp::nearest:
      return check_nearest(curves[0].curve, problem.point, reply.claim, options);
    case CheckedOp::roots:
      return check_roots(problem.coefficients, problem.range, reply.roots, options);
    case CheckedOp::offset:
      return check_offset(region_of(curves[0]), problem.distance, problem.offset_style,
                          reply.region, options);
    case CheckedOp::stroke:
      return check_stroke(curves[0].curve, problem.distance, problem.stroke_style, reply.region,
                          options);
    case CheckedOp::boolean:
      break;
  }
  return check_boolean(problem.operation, region_of(curves[0]), region_of(curves[1]), reply.region,
                       options);
}

}  // namespace truecurve::formats
