#pragma once

#include "fuzz/referee/outline.hpp"

namespace truecurve::referee {

/// The relative difference at which two levels of the quadrature are taken to agree is 2^-this.
constexpr int quadrature_bits = 130;

/// The length between two parameters. Nothing if the quadrature does not settle.
std::optional<mpq_class> length_of(const Span& span, const mpq_class& from, const mpq_class& to);

}  // namespace truecurve::referee
