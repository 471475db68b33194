#include "tests/formats/regions/export_checks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ctime>

#include "formats/dxf/dxf.hpp"
#include "formats/svg/path_data.hpp"
#include "kernel/curves/chain.hpp"
#include "kernel/regions/export/rounding.hpp"
#include "kernel/regions/region_data.hpp"
#include "truecurve/path_data.hpp"

namespace truecurve::testing {
namespace {

using detail::Access;
using detail::Chain;
using formats::DrawingFormat;

bool is_at_start(const Path& outline, const CurvePoint& place) {
  const Chain& chain = *Access::chain(outline);
  if (chain.pieces[place.piece()].degree != 0) return place.s() == 0;
  const std::vector<CurvePoint> starts =
      locate(outline, chain.start_of(chain.pieces[place.piece()]));
  return std::ranges::any_of(starts, [&](const CurvePoint& start) {
    return start.piece() == place.piece() && compare_along(start, place) == 0;
  });
}

bool is_on_grid(const Path& outline, const Number& step) {
  const Chain& chain = *Access::chain(outline);
  const auto holds = [&](const Point& point) {
    return detail::to_rational(point.x / step).get_den() == 1 &&
           detail::to_rational(point.y / step).get_den() == 1;
  };
  const auto holds_all = [&](const detail::Shape& piece) {
    const auto* bezier = std::get_if<detail::BezierShape>(&piece);
    return bezier != nullptr ? std::ranges::all_of(bezier->points, holds)
                             : holds(detail::start_of(piece));
  };
  return std::ranges::all_of(chain.points, holds) && std::ranges::all_of(chain.others, holds_all);
}

double length_of_chords(const Path& outline) {
  const Chain& chain = *Access::chain(outline);
  double length = 0;
  for (const Chain::Piece& piece : chain.pieces) {
    length += std::hypot(chain.end_of(piece).x.to_double() - chain.start_of(piece).x.to_double(),
                         chain.end_of(piece).y.to_double() - chain.start_of(piece).y.to_double());
  }
  return length;
}

/// Tries points on a few edges of what was written, and beside a few vertices of what was meant.
std::string fault_in_sides(const Region& exact, const Path& written, const Region& read_back,
                           double distance, std::size_t turn) {
  const Path boundary = detail::rounded_outline(detail::boundary_of(exact)).path;
  const Chain& meant = *Access::chain(boundary);
  const Chain& found = *Access::chain(written);
  if (meant.pieces.empty()) return found.pieces.empty() ? "" : "something is made of nothing";
  const detail::Box& box = meant.table().bounds;
  const double allowed =
      distance + (0x1p-42 * std::max({-box.min_x, -box.min_y, box.max_x, box.max_y}));
  const auto is_far = [&](const Point& point) {
    return nearest(boundary, point).distance.to_double() > allowed;
  };
  for (std::size_t i = 3 * turn; i < 3 * (turn + 1); ++i) {
    if (!found.pieces.empty()) {
      const std::vector<detail::Span>& spans = found.table().spans;
      const Curve span = detail::curve_from(spans[i % spans.size()].shape());
      const RoundedPoint on = point_at(span, static_cast<double>(i % 4) / 4).rounded();
      if (is_far({on.x, on.y})) return fmt::format("({}, {}) is too far off", on.x, on.y);
    }
    const Point& vertex = meant.start_of(meant.pieces[i % meant.pieces.size()]);
    const auto angle = static_cast<double>(i);
    const Point beside{vertex.x.to_double() + (3 * allowed * std::cos(angle)),
                       vertex.y.to_double() + (3 * allowed * std::sin(angle))};
    if (exact.contains(beside) != read_back.contains(beside) && is_far(beside))
      return fmt::format("({}, {}) changed sides", beside.x.to_double(), beside.y.to_double());
  }
  return "";
}

}  // namespace

std::string write_outline(const Region& region, const ExportOptions& options, DrawingFormat format,
                          ExportReport& report) {
  return format == DrawingFormat::svg ? to_path_data(region, options, &report)
                                      : formats::write_region_dxf(region, options, "", report);
}

Path read_outline(const std::string& text, DrawingFormat format) {
  if (format == DrawingFormat::svg) return from_path_data(text);
  return formats::chained_loops(formats::parse_dxf(text, "text"));
}

std::string ExportTally::columns() const {
  return fmt::format("{}\t{}\t{}\t{}\t{}", exports, repaired, length_on_grid, chords_on_grid,
                     slowest_ms);
}

std::string fault_in(const Path& outline, bool has_directions) {
  const SelfIntersections contacts = self_intersect(outline);
  if (!contacts.overlaps.empty()) return "edges overlap";
  for (const Contact& contact : contacts.points) {
    if (!is_at_start(outline, contact.on_a()) || !is_at_start(outline, contact.on_b()))
      return fmt::format("edges meet at ({}, {})", contact.point().x, contact.point().y);
  }
  if (!has_directions) return "";
  const auto differ = [&](FillRule rule) {
    return !combine(BooleanOperation::symmetric_difference, outline, FillRule::nonzero, outline,
                    rule)
                .empty();
  };
  if (differ(FillRule::evenodd)) return "the fill rules disagree";
  if (!Region(outline, FillRule::positive).empty() && differ(FillRule::positive))
    return "some part is inside out";
  return "";
}

CheckedExport check_export(const Region& region, const ExportOptions& options, DrawingFormat format,
                           ExportTally& tally) {
  CheckedExport checked;
  const std::clock_t start = std::clock();
  checked.text = write_outline(region, options, format, checked.report);
  const double ms = 1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  const Path outline = read_outline(checked.text, format);
  checked.read_back = Region(outline, FillRule::evenodd);
  const ExportReport& report = checked.report;

  ++tally.exports;
  tally.slowest_ms = std::max(tally.slowest_ms, ms);
  if (options.grid) {
    tally.length_on_grid += length_of_chords(outline);
    tally.chords_on_grid += length_of_chords(outline) * report.chord_share;
  } else if (report.approximated_within > 0) {
    ++tally.repaired;
  }

  const bool is_svg = format == DrawingFormat::svg;
  checked.fault = [&]() -> std::string {
    if (std::string fault = fault_in(outline, is_svg); !fault.empty()) return fault;
    if (options.grid && !is_on_grid(outline, *options.grid)) return "a number is off the grid";
    const Number promised = 2 * (options.grid.value_or(0) + options.clean.value_or(0));
    if (promised > 0 && report.approximated_within > promised)
      return fmt::format("it moved by {}", report.approximated_within);
    if (checked.read_back.faces().size() != report.faces ||
        detail::hole_count(checked.read_back) != report.holes)
      return "the counts of faces and holes are wrong";
    ExportOptions again = options;
    again.clean.reset();
    if (ExportReport unused;
        is_svg && write_outline(checked.read_back, again, format, unused) != checked.text)
      return "a second pass changes it";
    return fault_in_sides(region, outline, checked.read_back, report.approximated_within,
                          tally.exports);
  }();
  return checked;
}

}  // namespace truecurve::testing
