// The queries whose answers can be checked, and those answers. Errors name the field at fault.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "formats/json/curve_reader.hpp"
#include "truecurve/check.hpp"

namespace truecurve::formats {

enum class CheckedOp : std::uint8_t { intersect, self_intersect, nearest, roots, boolean };
constexpr std::array<std::string_view, 5> checked_op_names{"intersect", "self_intersect", "nearest",
                                                           "roots", "boolean"};
constexpr std::array<std::string_view, 4> boolean_names{"union", "intersection", "difference",
                                                        "xor"};

/// Whether the operation's answer is a region.
constexpr bool gives_region(CheckedOp op) { return op >= CheckedOp::boolean; }

struct Problem {
  CheckedOp op = CheckedOp::intersect;
  std::vector<CurveOperand> curves{};  ///< `a`, then `b`, as far as the operation has them.
  Point point{};
  std::vector<Number> coefficients{};
  RootRange range{};
  BooleanOperation operation = BooleanOperation::union_of;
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
Verdict judge(const Problem& problem, const Reply& reply, const CheckOptions& options);

}  // namespace truecurve::formats
