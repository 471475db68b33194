// The queries whose answers can be checked, and those answers. Errors name the field at fault.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "formats/json/curve_reader.hpp"
#include "truecurve/check.hpp"

namespace truecurve::formats {

enum class CheckedOp : std::uint8_t {
  intersect,
  self_intersect,
  nearest,
  roots,
  boolean,
  offset,
  stroke
};
constexpr std::array<std::string_view, 7> checked_op_names{
    "intersect", "self_intersect", "nearest", "roots", "boolean", "offset", "stroke"};
constexpr std::array<std::string_view, 4> boolean_names{"union", "intersection", "difference",
                                                        "xor"};

/// Whether the operation's answer is a region.
constexpr bool gives_region(CheckedOp op) { return op >= CheckedOp::boolean; }
/// Whether its answer can only be approximate, so that a query states its tolerance.
constexpr bool takes_tolerance(CheckedOp op) { return op >= CheckedOp::offset; }

struct Problem {
  CheckedOp op = CheckedOp::intersect;
  std::vector<CurveOperand> curves{};  ///< `a`, then `b`, as far as the operation has them.
  Point point{};
  std::vector<Number> coefficients{};
  RootRange range{};
  BooleanOperation operation = BooleanOperation::union_of;
  Number distance{};  ///< Or the width of a stroke.
  OffsetStyle offset_style{};
  StrokeStyle stroke_style{};
};

/// What another library answered. The operation decides which member is used.
struct Reply {
  Claim claim{};
  std::vector<double> roots{};
  Region region{};
};

Problem read_problem(const JsonValue& query, NumberMode mode);
/// The query's own tolerances if it has either, or else `usual`.
CheckOptions read_tolerances(const JsonValue& query, const CheckOptions& usual);
Reply read_reply(const JsonValue& answer, const Problem& problem, NumberMode mode);

std::size_t count_pieces(const CurveOperand& operand);
Region region_of(const CurveOperand& operand);
/// For an operation that gives a region. An offset or a stroke is within `tolerance`.
Region true_region(const Problem& problem, const std::optional<Number>& tolerance);
/// The distance by which an offset or a stroke is judged.
double tolerance_of(const Problem& problem, const CheckOptions& options);
Verdict judge(const Problem& problem, const Reply& reply, const CheckOptions& options);

}  // namespace truecurve::formats
