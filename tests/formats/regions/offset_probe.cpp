// For scripts/check-offsets. Usage: offset_probe DRAWING [FLATNESS SHARE...]
// Offsets the drawing's region by each share of its size, writes the result in the drawing's
// format, and checks what reads back. Prints a line of JSON for the region and then for each
// offset, each followed by the coordinates of its polygons as raw doubles. With only a drawing, it
// reads points and prints their signed distances. Exits 3 if the drawing has no region.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstdio>
#include <ctime>
#include <iostream>
#include <span>
#include <string>

#include "formats/drawing_file.hpp"
#include "formats/drawing_region.hpp"
#include "formats/output_page.hpp"
#include "kernel/curves/chain.hpp"
#include "kernel/regions/export/rounding.hpp"
#include "kernel/regions/region_data.hpp"
#include "tests/formats/regions/export_checks.hpp"
#include "tests/support/random.hpp"
#include "truecurve/error.hpp"
#include "truecurve/offset.hpp"
#include "truecurve/polygons.hpp"

namespace truecurve::testing {
namespace {

using Place = std::complex<double>;

constexpr int rounds_of_points = 16;

Place place_of(const RealPoint& point) { return {point.x.to_double(), point.y.to_double()}; }

/// With round joins, a point is in the offset if its signed distance from the region is under the
/// offset's. That may fail only within the reported distance.
class BoundCheck {
 public:
  explicit BoundCheck(const Region& region)
      : region_(region),
        outline_(detail::rounded_outline(detail::boundary_of(region)).path),
        box_(formats::rounded_box(region.bounds())) {}

  [[nodiscard]] double size() const {
    return std::max(box_.max_x - box_.min_x, box_.max_y - box_.min_y);
  }
  /// For the rounding of both outlines and of the points.
  [[nodiscard]] double rounding() const {
    return 0x1p-40 * std::max({size(), -box_.min_x, -box_.min_y, box_.max_x, box_.max_y});
  }
  [[nodiscard]] std::size_t points() const { return points_; }

  double signed_distance(Place place) {
    ++points_;
    const Point point{place.real(), place.imag()};
    const double distance = nearest(outline_, point).distance.to_double();
    return region_.contains(point) == Location::inside ? -distance : distance;
  }

  std::string fault_in_bound(const Path& written, const Region& result, double distance,
                             double allowed) {
    const auto is_on_wrong_side = [&](Place place) {
      const double beyond = signed_distance(place) - distance;
      return std::abs(beyond) > allowed && result.contains({place.real(), place.imag()}) !=
                                               (beyond < 0 ? Location::inside : Location::outside);
    };
    for (int round = 0; round < rounds_of_points; ++round) {
      // Where the boundary should be, which finds a part that is missing; and anywhere.
      const Evaluation source = somewhere_on(outline_);
      const double step = distance + (random_.coin() ? 2 : -2) * allowed;
      std::vector places{place_of(source.point) - (step * place_of(source.normal)),
                         anywhere(std::max(distance, 0.0))};
      if (!result.empty()) {
        const Evaluation found = somewhere_on(written);
        const Place on = place_of(found.point);
        if (std::abs(signed_distance(on) - distance) > allowed)
          return fmt::format("({}, {}) on the boundary is too far off", on.real(), on.imag());
        places.push_back(on + ((random_.coin() ? 3 : -3) * allowed * place_of(found.normal)));
      }
      if (const auto wrong = std::ranges::find_if(places, is_on_wrong_side); wrong != places.end())
        return fmt::format("({}, {}) is on the wrong side", wrong->real(), wrong->imag());
    }
    return "";
  }

 private:
  Evaluation somewhere_on(const Path& outline) {
    const std::vector<detail::Span>& spans = detail::Access::chain(outline)->table().spans;
    const int index = random_.integer(0, static_cast<int>(spans.size()) - 1);
    return evaluate(detail::curve_from(spans[static_cast<std::size_t>(index)].shape()),
                    random_.integer(0, 64) / 64.0);
  }

  Place anywhere(double margin) {
    return {std::lerp(box_.min_x - margin, box_.max_x + margin, random_.unit()),
            std::lerp(box_.min_y - margin, box_.max_y + margin, random_.unit())};
  }

  Region region_;
  Path outline_;  ///< Not repaired, so that it keeps the slivers that rounding closes.
  detail::Box box_;
  Random random_{1};
  std::size_t points_ = 0;
};

void print_polygons(const std::string& members, const Region& region, double tolerance) {
  const Polygons polygons = to_polygons(region, tolerance);
  fmt::print(R"({{{},"rings":[{}],"faces":[{}]}})"
             "\n",
             members, fmt::join(polygons.ring_offsets, ","), fmt::join(polygons.face_offsets, ","));
  std::fwrite(polygons.coordinates.data(), sizeof(double), polygons.coordinates.size(), stdout);
}

void check_offset(const Region& region, formats::DrawingFormat format, BoundCheck& check,
                  double share, double flatness) {
  const double distance = share * check.size();
  const std::size_t points_before = check.points();
  const std::clock_t start = std::clock();
  ExportReport report;
  const std::string text = write_outline(offset(region, distance), {}, format, report);
  const double ms = 1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  const Path written = read_outline(text, format);
  const Region result(written, FillRule::evenodd);

  std::string fault = fault_in(written, format == formats::DrawingFormat::svg);
  if (fault.empty() && report.approximated_within > (1.001e-6 * check.size()) + check.rounding())
    fault = fmt::format("it reports a distance of {}", report.approximated_within);
  if (fault.empty()) {
    fault = check.fault_in_bound(written, result, distance,
                                 report.approximated_within + check.rounding());
  }
  print_polygons(fmt::format(R"("distance":{},"ms":{},"points":{},"fault":"{}")", distance, ms,
                             check.points() - points_before, fault),
                 result, flatness * check.size());
}

int check_drawing(std::span<char*> arguments) {
  formats::Drawing drawing;
  Region region;
  try {
    drawing = formats::read_drawing(arguments[0]);
    // Line art would be read as cuts, and refused for its gaps.
    formats::FillOptions options;
    if (drawing.format == formats::DrawingFormat::svg) options.fill = formats::Fill::all;
    region = formats::fill_drawing(drawing, {}, options).region;
  } catch (const Error& error) {
    std::fprintf(stderr, "%s\n", error.what());
  }
  if (region.empty()) return 3;
  BoundCheck check(region);
  if (arguments.size() == 1) {
    for (double x = 0, y = 0; std::cin >> x >> y;)
      fmt::print("{}\n", check.signed_distance({x, y}));
    return 0;
  }
  const double flatness = std::stod(arguments[1]);
  print_polygons(fmt::format(R"("size":{})", check.size()), region, flatness * check.size());
  for (const char* share : arguments.subspan(2))
    check_offset(region, drawing.format, check, std::stod(share), flatness);
  return 0;
}

}  // namespace
}  // namespace truecurve::testing

int main(int argc, char** argv) {
  if (argc < 2) return 2;
  try {
    return truecurve::testing::check_drawing({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
