// What the checks of all queries share.
#pragma once

#include <functional>
#include <string>

#include "fuzz/referee/intersections.hpp"
#include "fuzz/support/harness.hpp"
#include "fuzz/support/kernel_curve.hpp"
#include "fuzz/support/verdicts.hpp"
#include "tools/generators/choices.hpp"
#include "tools/generators/protocol_text.hpp"

namespace truecurve::fuzz {

/// Runs and counts a case unless it was seen before. `op` is a literal, and `members` are the rest
/// of the query that reproduces it.
void judge(const Choices& choices, std::string_view op, const std::string& members,
           const std::function<void()>& check);

/// `,"name":json`.
std::string member(std::string_view name, const std::string& json);

void from_each_stage(const std::function<void(const Options&)>& check);
void require_refusal(const std::function<void()>& call, std::string_view what);

/// The rounded value, and the exact one.
void require_real(const referee::Value& truth, const Real& claimed, std::string_view what);
/// The same for the number with this sign and square.
void require_square_root(const referee::Root& square, int sign, const Real& claimed,
                         std::string_view what);
/// The kernel's exact value, once it is proved to be the truth.
referee::Root certified(const referee::Value& truth, const Real& claimed);

void require_place(const referee::Outline& outline, const referee::Place& truth,
                   const CurvePoint& claimed);
void require_places(const referee::Outline& outline, const std::vector<referee::Place>& truth,
                    std::span<const CurvePoint> claimed);
void require_contact(const referee::Outline& a, const referee::Outline& b,
                     const referee::Contact& truth, const Contact& claimed);

}  // namespace truecurve::fuzz
