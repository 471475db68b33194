// Each of these draws a case and checks it.
#pragma once

#include <vector>

#include "fuzz/regions/outlines.hpp"
#include "truecurve/divide.hpp"

namespace truecurve::fuzz {

/// A chain of operations on small outlines, against CGAL.
void run_chain(Choices& choices);
/// Two curves of any kind, by the laws of sets.
void run_laws(Choices& choices);
/// Many outlines in one pass: against CGAL, and against queries that use no sweep.
void run_crowd(Choices& choices);

/// Points of a lattice over the outlines, which the choices so far decide.
std::vector<referee::RationalPoint> sample_points(const Choices& choices);
void check_against_cgal(const Region& region, const std::vector<referee::SetStep>& steps,
                        const std::vector<referee::RationalPoint>& samples);

/// Each face is connected, no two overlap, and none is missing between them.
void check_tiling(const std::vector<DividedFace>& faces);
/// Divides closed outlines and an open curve, and then their loose pieces.
void check_divide(const std::vector<std::vector<Curve>>& outlines, const Curve& cut, FillRule rule);

}  // namespace truecurve::fuzz
