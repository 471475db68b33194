// Offsets, strokes and arc fitting: each must keep within its tolerance.
#include "fuzz/offsets/offset_checks.hpp"
#include "fuzz/support/harness.hpp"

namespace truecurve::fuzz {
namespace {

void check_result(const OffsetResult& result, Choices& choices) {
  check_distances(result, choices);
  if (result.drawn.polyline.empty()) return;
  check_polyline(result, choices);
  tally("checked against strips, joins and caps");
}

void check_offset(const OffsetCase& drawn, Choices& choices) {
  Region filled(from_path_data(drawn.d));
  if (!drawn.cut_by.empty())
    filled = filled - Region(from_path_data(drawn.cut_by).transformed({.e = drawn.cut_shift}));
  const Region region =
      offset(filled, drawn.distance, {drawn.style.join, drawn.style.miter_limit, drawn.tolerance});
  // An export may drop a sliver, which still has a band.
  std::vector<std::vector<Curve>> contours;
  for (const Face& face : filled.faces()) {
    std::vector<Contour> all = face.holes;
    all.push_back(face.outer);
    for (const Contour& contour : all) {
      const auto rounded = contour.to_path().subpaths();
      const auto [x, y] = contour.edges().front().from.point();
      contours.push_back(rounded.empty() ? std::vector<Curve>{Segment({x, y}, {x, y})}
                                         : rounded.front());
    }
  }
  require(!contours.empty() || region.empty(), "the empty region to stay empty");
  if (!contours.empty()) check_result({drawn, Path(contours), &filled, region}, choices);
  tally("offsets");
}

void check_fitting(const OffsetCase& drawn) {
  const Path source = from_path_data(drawn.d);
  check_arcs(source, arcs(source, drawn.tolerance), drawn.tolerance);
  ExportReport report;
  const Path outline = Region(source).to_path({.arcs = drawn.tolerance}, &report);
  require(report.approximated_within <= drawn.tolerance, "a report within the distance for arcs");
  require(Region(outline, FillRule::evenodd) == Region(outline, FillRule::positive), "valid arcs");
  if (!outline.subpaths().empty()) check_arcs(outline, outline, 0);
  tally("fitted with arcs");
}

}  // namespace

void run_harness(std::span<const std::uint8_t> input) {
  Choices choices(input);
  const OffsetCase drawn = draw_offset_case(choices);
  if (!is_new(choices.fingerprint())) return;
  check_case([&] { return drawn.query(); },
             [&] {
               if (drawn.operation == OffsetCase::Operation::offset) {
                 check_offset(drawn, choices);
               } else if (drawn.operation == OffsetCase::Operation::arcs) {
                 check_fitting(drawn);
               } else {
                 const Path source = from_path_data(drawn.d);
                 check_result(
                     {drawn, source, nullptr, stroke(source, 2 * drawn.distance, drawn.style)},
                     choices);
                 tally("strokes");
               }
             });
}

}  // namespace truecurve::fuzz
