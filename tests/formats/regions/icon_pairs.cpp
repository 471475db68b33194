// For scripts/check-booleans. Usage: icon_pairs TURN ICON OTHER
// Checks the icon against the other, against itself, and against itself moved and turned. Prints a
// line for each pair: the outcome, the milliseconds, the points, the tally, the pair and any fault.
#include <fmt/format.h>

#include <chrono>
#include <cstdio>
#include <exception>
#include <span>
#include <string>

#include "formats/drawing_file.hpp"
#include "tests/formats/regions/boolean_checks.hpp"

namespace truecurve::testing {
namespace {

using formats::Drawing;

Drawing mapped(Drawing drawing, const Affine& map) {
  for (formats::DrawingShape& shape : drawing.shapes) shape.curve = shape.curve.transformed(map);
  return drawing;
}

void check_pair(const Drawing& a, const Drawing& b, const std::string& label, unsigned turn) {
  const auto start = std::chrono::steady_clock::now();
  BooleanReport report;
  try {
    report = check_booleans(a, b, turn);
  } catch (const std::exception& error) {
    report.faults = {error.what()};
  }
  const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  fmt::print("{}\t{:.0f}\t{}\t{}\t{} {}\t{}\n", report.faults.empty() ? "ok" : "fault",
             time.count(), report.memberships, report.exports.columns(), a.source, label,
             report.faults.empty() ? "" : report.faults.front());
  std::fflush(stdout);
}

void check_icon(unsigned turn, const std::string& path, const std::string& other_path) {
  const Drawing icon = formats::read_drawing(path);
  const Drawing other = formats::read_drawing(other_path);
  check_pair(icon, other, "against " + other_path, turn++);
  check_pair(icon, icon, "against itself", turn++);
  for (const std::string step : {"1e-4", "1e-13"}) {
    const Affine move{.e = Number::parse(step), .f = Number::parse(step)};
    check_pair(icon, mapped(icon, move), "moved by " + step, turn++);
  }
  const Number side = icon.view_box ? icon.view_box->width : 0;
  check_pair(icon, mapped(icon, Affine{.e = side} * Affine::rotation(90)), "turned", turn);
}

}  // namespace
}  // namespace truecurve::testing

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  try {
    truecurve::testing::check_icon(static_cast<unsigned>(std::stoul(argv[1])), argv[2], argv[3]);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
