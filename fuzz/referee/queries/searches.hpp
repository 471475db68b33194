// The true answers to the queries that search one curve.
#pragma once

#include "fuzz/referee/outline.hpp"

namespace truecurve::referee {

struct Nearest {
  Root squared_distance;
  std::vector<Place> places;  ///< Canonical and in order.
  std::vector<std::size_t> whole_pieces;
};

Nearest nearest(const Outline& outline, const fuzz::Vec& point);

/// Where the derivative vanishes inside a span, in order.
std::vector<Place> cusps_of(const Outline& outline);

/// For a closed outline that the point is not on.
int winding_number(const Outline& outline, const fuzz::Vec& point);

/// The greatest value of a coordinate if `side` is 1, or the least if it is -1. Nothing if
/// infinite.
std::optional<Root> extreme_of(const Outline& outline, Fraction Span::* coordinate, int side);

/// Of the algebraic curve that holds a span, which is not a point.
int algebraic_degree(const Span& span);

}  // namespace truecurve::referee
