// The DXF reader, joiner and writer. The first byte says whether the rest is a file, ASCII or
// binary, the entities of one, or the choices that make an outline or a tangle of lines. Any
// outline must survive being written and read.
#include "formats/dxf/dxf.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <optional>

#include "fuzz/support/harness.hpp"
#include "truecurve/error.hpp"

namespace truecurve::fuzz {
namespace {

using formats::NumberMode;

template <class Step>
auto accepted(const Step& step) -> std::optional<decltype(step())> {
  try {
    return step();
  } catch (const Error& error) {
    const std::string_view message = error.what();
    require(message.starts_with("input: "), "a message that names the file");
    require_printable_line(message);
    return std::nullopt;
  }
}

void require_closed(const Path& outline) {
  for (const std::vector<Curve>& loop : outline.subpaths()) {
    require(loop.front().points().front() == loop.back().points().back(), "closed loops");
  }
}

/// Nothing if its numbers are beyond doubles, and so beyond DXF.
std::optional<Path> written_and_read(const Path& outline, const std::string& unit) {
  std::string text;
  try {
    text = formats::write_dxf(outline, unit);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::limit_exceeded) throw;
    return std::nullopt;
  }
  const formats::Drawing drawing = formats::parse_dxf(text, "output");
  require(drawing.unit == unit, "the unit to be kept");
  tally("outlines written and read back");
  return formats::chained_loops(drawing);
}

/// An array may make a million shapes from a few bytes, which is allowed but slow.
bool may_hold_large_array(std::string_view text) {
  std::size_t copies = 1;
  for (const std::string_view code : {"44", "45"}) {
    if (text.find(code) == std::string_view::npos) continue;
    for (std::size_t at = 0; (at = text.find(code == "44" ? "70" : "71", at)) < text.size();) {
      at += 2;
      const double count = std::abs(std::strtod(std::string(text.substr(at, 32)).c_str(), nullptr));
      copies *= count < 50 ? std::max<std::size_t>(static_cast<std::size_t>(count), 1) : 100;
      if (copies >= 100) return true;
    }
  }
  return false;
}

void check_file(const std::string& text, unsigned choices) {
  if (may_hold_large_array(text)) return;
  const NumberMode mode = (choices & 1U) == 0 ? NumberMode::exact : NumberMode::nearest_double;
  const auto drawing = accepted([&] {
    return formats::parse_dxf(text, "input", {.numbers = mode, .is_lenient = (choices & 8U) != 0});
  });
  if (!drawing) return;
  tally("files accepted");
  const std::array<std::optional<Number>, 4> tolerances{std::nullopt, 0, 0.25, 100};
  const auto loops =
      accepted([&] { return formats::join_loops(*drawing, tolerances.at((choices / 2) % 4)); });
  if (!loops || drawing->shapes.empty()) return;
  tally("files joined");
  require_closed(loops->outline);
  for (const formats::DrawingShape& mark : loops->marks)
    require(!mark.curve.subpaths().empty(), "marks to have lines");
  written_and_read(loops->outline, drawing->unit);
}

/// Segments and arcs between the points of a small lattice, with noise above and below the
/// tolerance. They overlap, cross, branch and end on each other.
void check_tangle(std::span<const std::uint8_t> choices) {
  std::string text = "0\nSECTION\n2\nENTITIES\n";
  const auto coordinate = [](unsigned choice) {
    return std::to_string(choice % 8) + std::array{"", ".0000001", ".0004", ".01"}[choice / 8 % 4];
  };
  for (; choices.size() >= 5; choices = choices.subspan(5)) {
    text += choices[0] % 8 == 7 ? "0\nLWPOLYLINE\n70\n1\n" : "0\nLWPOLYLINE\n";
    for (const std::size_t at : {1U, 3U}) {
      text += "10\n" + coordinate(choices[at]) + "\n20\n" + coordinate(choices[at + 1]) + "\n42\n" +
              std::array{"0", "0", "0", "0", "0", "1", "-0.4", "3"}[choices[0] % 8] + '\n';
    }
  }
  text += "0\nENDSEC\n";
  check_case([&] { return text; }, [&] { check_file(text, 0); });
}

/// Loops on a small lattice, with some points moved off it by a hair, which makes slivers.
class OutlineMaker {
 public:
  explicit OutlineMaker(std::span<const std::uint8_t> choices) : choices_(choices) {}

  Path make() {
    const Affine map = std::array{Affine{}, Affine{.a = -1, .e = 1000}, Affine{.c = 0.5},
                                  Affine{.d = 1e-5}}[next(4)];
    std::vector<std::vector<Curve>> loops;
    while (!choices_.empty()) {
      std::vector<Point> points(1 + next(4));
      for (Point& point : points) point = {coordinate(), coordinate()};
      std::vector<Curve>& loop = loops.emplace_back();
      for (std::size_t i = 0; i < points.size(); ++i) {
        loop.push_back(piece(points[i], points[(i + 1) % points.size()]).transformed(map));
      }
    }
    probe_ = map * Point{Number(9973) / 7919, Number(6007) / 7907};
    return Path(loops);
  }

  /// Far from every curve that can be made, compared with any rounding.
  [[nodiscard]] const Point& probe() const { return probe_; }

 private:
  unsigned next(unsigned count) {
    if (choices_.empty()) return 0;
    const unsigned choice = choices_.front() % count;
    choices_ = choices_.subspan(1);
    return choice;
  }

  Number coordinate() {
    const unsigned choice = next(16);
    return (choice % 4) + (Number(std::array{0.0, 1e-7, 1e-14, 1e-25}[choice / 4]) / 3);
  }

  Curve piece(const Point& start, const Point& end) {
    const unsigned kind = next(5);
    if (kind == 0) return Segment(start, end);
    if (kind == 1) return Bezier(start, {coordinate(), coordinate()}, end);
    if (kind == 2) return Bezier::rational({start, {3, 0}, {0, 3}, end}, {1, 2, 1 + next(3), 1});
    const Number stretch = kind == 3 ? 1 : 2;
    if (start == end) return Ellipse({start.x - stretch, start.y}, {stretch, 0}, {0, 1});
    const Affine squeeze{.a = 1 / stretch};
    const double bulge = std::array{1.0, -1.0, 0.25, -3.0, 1e-13, 1e7}[next(6)];
    return Arc::from_bulge(squeeze * start, squeeze * end, bulge).transformed({.a = stretch});
  }

  std::span<const std::uint8_t> choices_;
  Point probe_;
};

void check_outline(const Path& outline, const Point& probe) {
  const std::optional<Path> back = written_and_read(outline, "mm");
  require(back.has_value(), "an outline of ordinary size to be written");
  if (!back) return;
  require_closed(*back);
  require(contains(outline, probe, FillRule::evenodd).location ==
              contains(*back, probe, FillRule::evenodd).location,
          "the same region to come back");
}

}  // namespace

void run_harness(std::span<const std::uint8_t> input) {
  if (input.empty()) return;
  tally("inputs");
  const std::span<const std::uint8_t> rest = input.subspan(1);
  if (input[0] % 4 == 3) {
    OutlineMaker maker(rest.first(std::min<std::size_t>(rest.size(), 48)));
    const Path outline = maker.make();
    check_case([&] { return formats::write_dxf(outline, "mm"); },
               [&] { check_outline(outline, maker.probe()); });
    return;
  }
  if (input[0] % 4 == 2 && input[0] >= 128) {
    check_tangle(rest.first(std::min<std::size_t>(rest.size(), 150)));
    return;
  }
  std::string text(rest.begin(), rest.end());
  if (input[0] % 4 == 0 && input[0] >= 128) text.insert(0, "AutoCAD Binary DXF\r\n\x1a\0", 22);
  if (input[0] % 4 != 0) text = "0\nSECTION\n2\nENTITIES\n" + text + "\n0\nENDSEC\n";
  check_case([&] { return text; }, [&] { check_file(text, input[0] / 4U); });
}

}  // namespace truecurve::fuzz
