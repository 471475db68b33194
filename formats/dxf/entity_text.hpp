// Curves as the groups of DXF entities. Numbers are rounded here, by `decimal_text`.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/source.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::formats::dxf {

struct EntityText {
  std::string_view type;
  std::string groups;       ///< The groups after those common to all entities.
  std::size_t subpath = 0;  ///< Which of an outline's subpaths it draws.
};

struct SourcedEntity {
  EntityText text;
  Source source;
};

/// Whether the arc is so nearly whole that rounding its ends, here or in a reader, would swing it.
/// It is then written in two parts.
bool swings(const detail::ConicShape& arc);
/// Exact if it is rational, else rounded to a double.
Number radius_of(const detail::ConicShape& circle);

void add_group(std::string& text, int code, std::string_view value);

/// Whether the piece is a segment, or a circular arc that is not a whole turn.
bool fits_polyline(const detail::Shape& piece);
/// A polyline of segments and circular arcs. A closed one must end where it starts.
EntityText polyline_text(std::span<const detail::Shape> pieces, bool closed);
/// A LINE or a SPLINE.
EntityText bezier_text(const detail::BezierShape& bezier);
/// The same for spans that follow each other, as `leading_spline` gives them. Each inner knot has
/// the degree's multiplicity, so the control points are the spans' own.
EntityText spline_text(std::span<const detail::BezierShape> spans);
/// Cuts each whole circle in two, so that it fits a polyline.
void halve_circles(std::vector<detail::Shape>& pieces);
/// A CIRCLE, an ARC or an ELLIPSE. An arc's ends are implied, by a centre and angles.
EntityText conic_text(const detail::ConicShape& conic);

/// Whether `conic_text` would be a valid entity whose implied ends are within the default join
/// tolerance of the true ones.
bool suits_centre_form(const detail::ConicShape& conic, std::string_view unit);

}  // namespace truecurve::formats::dxf
