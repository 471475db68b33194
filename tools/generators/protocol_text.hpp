// Cases as the JSON of docs/protocol.md.
#pragma once

#include <string>

#include "tools/generators/raw_curve.hpp"

namespace truecurve::fuzz {

/// A JSON number if the value is a double, and else a string.
std::string to_json(const mpq_class& value);
std::string to_json(const Vec& point);
std::string to_json(const RawCurve& curve);

std::string intersect_query(const RawCurve& a, const RawCurve& b);

}  // namespace truecurve::fuzz
