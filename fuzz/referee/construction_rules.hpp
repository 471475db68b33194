// The roundings that docs/guarantees.md prescribes for angles and for the centres of SVG arcs.
#pragma once

#include "tools/generators/raw_curve.hpp"

namespace truecurve::referee {

fuzz::Vec unit_vector_at(const mpq_class& degrees);
fuzz::Vec unit_vector_along(const fuzz::Vec& direction);
std::optional<mpq_class> rational_sqrt(const mpq_class& value);
/// Exact if it is rational.
mpq_class rounded_sqrt(const mpq_class& value);

}  // namespace truecurve::referee
