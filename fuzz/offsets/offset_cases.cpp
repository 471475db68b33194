#include <array>
#include <cmath>
#include <numbers>

#include "formats/text/double_text.hpp"
#include "fuzz/offsets/offset_checks.hpp"

namespace truecurve::fuzz {
namespace {

using formats::format_double;

class PathDrawer {
 public:
  explicit PathDrawer(Choices& choices)
      : choices_(choices), shake_(choices.among({0.0, 0.0, 0.37, 1e-3, 1e-7, 1e-13})) {}

  double origin = 0;
  std::vector<RoundedPoint> vertices;

  std::string lattice_path(std::string_view commands, bool is_closed) {
    std::string d = "M" + next_point();
    for (int count = choices_.between(is_closed ? 2 : 1, 7); count > 0; --count) {
      const char command = commands[choices_.below(commands.size())];
      d += command;
      if (command == 'A') d += arc_arguments();
      for (int i = command == 'C' ? 2 : static_cast<int>(command == 'Q'); i > 0; --i)
        d += next_point() + ' ';
      d += next_point();
    }
    return finished(d, is_closed);
  }

  /// A wavy ring of many short edges, with noise that may be as long as they are.
  std::string fine_path(bool is_closed) {
    const int count = choices_.between(12, 160);
    const int waves = choices_.between(0, 7);
    const double depth = choices_.between(0, 9) / 10.0;
    const double noise = choices_.among({0.0, 1e-4, 0.02, 0.2});
    const double squeeze = choices_.among({1.0, 0.5, 0.1});
    std::string d;
    std::uint64_t hash = choices_.below(256);
    const auto shaken = [&](double value) {
      hash = mixed(hash, 1);
      return origin +
             (std::round((value + (noise * static_cast<double>(hash % 1000) / 1000)) * 1e7) / 1e7);
    };
    for (int i = 0; i < count; ++i) {
      const double angle = 2 * std::numbers::pi * i / count;
      const double radius = 2 * (1 + (depth * std::cos(waves * angle)));
      d += i == 0 ? 'M' : 'L';
      d += text_of({shaken(radius * std::cos(angle)), shaken(squeeze * radius * std::sin(angle))});
    }
    return finished(d, is_closed);
  }

 private:
  std::string finished(const std::string& d, bool is_closed) {
    if (is_closed) vertices.push_back(vertices.front());
    return is_closed ? d + 'Z' : d;
  }

  std::string text_of(const RoundedPoint& point) {
    vertices.push_back(point);
    return format_double(point.x) + ' ' + format_double(point.y);
  }

  std::string next_point() {
    const auto coordinate = [this] {
      const double whole = origin + choices_.around_zero(3);
      return shake_ == 0 ? whole : whole + (shake_ * choices_.around_zero(2));
    };
    return text_of({coordinate(), coordinate()});
  }

  std::string arc_arguments() {
    const double radius = choices_.among({1.0, 0.5, 2.0, 2.5, 5.0, 1e4});
    const double other = choices_.one_in(4) ? radius / 3 : radius;
    const bool is_large = radius < 10 && choices_.one_in(3);
    const bool sweeps = choices_.one_in(2);
    return format_double(radius) + ' ' + format_double(other) + " 30 " + (is_large ? "1 " : "0 ") +
           (sweeps ? "1 " : "0 ");
  }

  Choices& choices_;
  double shake_;
};

void draw_path(OffsetCase& drawn, Choices& choices) {
  const bool is_region = drawn.operation == OffsetCase::Operation::offset;
  PathDrawer drawer(choices);
  drawer.origin = choices.among({0.0, 0.0, 0.0, 1000.0});
  drawn.is_closed = is_region || choices.one_in(3);
  const std::string_view commands = choices.among({"L", "LA", "C", "LQCA", ""});
  drawn.d = commands.empty() ? drawer.fine_path(drawn.is_closed)
                             : drawer.lattice_path(commands, drawn.is_closed);
  if (commands.size() <= 1 && commands != "C") drawn.polyline = drawer.vertices;
  if (!choices.one_in(4)) return;
  drawn.polyline.clear();
  if (is_region && !commands.empty() && choices.one_in(2)) {
    drawn.cut_by = drawn.d;  // This leaves slivers.
    drawn.cut_shift = choices.among({1e-4, 1e-9, 1e-17});
    return;
  }
  const std::string second =
      drawer.lattice_path(commands.empty() ? "L" : commands, drawn.is_closed);
  (is_region ? drawn.cut_by : drawn.d) += second;
}

}  // namespace

std::string OffsetCase::query() const {
  constexpr std::array operations{"offset", "stroke", "arcs"};
  constexpr std::array joins{"round", "miter", "bevel"};
  constexpr std::array caps{"butt", "round", "square"};
  const auto text = [](const std::string& value) { return '"' + value + '"'; };
  std::string line = R"({"op":)" + text(operations[static_cast<int>(operation)]);
  const auto add = [&](const char* name, const std::string& value) {
    line += ',' + text(name) + ':' + value;
  };
  add("a", R"({"type":"path","d":)" + text(d) + '}');
  add("tolerance", format_double(tolerance));
  if (operation == Operation::offset) add("distance", format_double(distance));
  if (operation == Operation::stroke) {
    add("width", format_double(2 * distance));
    add("cap", text(caps[static_cast<int>(style.cap)]));
    std::string dashes;
    for (const Number& dash : style.dashes)
      dashes += (dashes.empty() ? "" : ",") + format_double(dash.to_double());
    add("dashes", '[' + dashes + ']');
    add("dash_offset", format_double(style.dash_offset.to_double()));
  }
  if (operation != Operation::arcs) {
    add("join", text(joins[static_cast<int>(style.join)]));
    add("miter_limit", format_double(style.miter_limit.to_double()));
  }
  return line + '}' +
         (cut_by.empty() ? "" : "\nof a less " + cut_by + " moved by " + format_double(cut_shift));
}

OffsetCase draw_offset_case(Choices& choices) {
  using Operation = OffsetCase::Operation;
  OffsetCase drawn;
  drawn.operation = choices.among({Operation::offset, Operation::stroke, Operation::offset,
                                   Operation::stroke, Operation::arcs});
  drawn.distance = choices.among({1.0, 0.5, 0.25, 0.3183, 0.01, 2.0, 1.1, 1.9, 7.0});
  if (drawn.operation == Operation::offset && choices.one_in(2)) drawn.distance *= -1;
  drawn.tolerance = choices.among({1e-3, 1e-5, 0.05, 1e-7});
  drawn.style.tolerance = drawn.tolerance;
  const bool is_round = !choices.one_in(2);
  drawn.style.join =
      is_round ? Join::round : choices.among({Join::miter, Join::bevel, Join::round});
  drawn.style.cap = is_round ? Cap::round : choices.among({Cap::butt, Cap::square, Cap::round});
  // No lattice angle is near these limits, where rounding may decide.
  drawn.style.miter_limit = choices.among({4.01, 1.51, 20.1});
  draw_path(drawn, choices);
  if (drawn.operation == Operation::stroke && !drawn.polyline.empty() && choices.one_in(3)) {
    drawn.style.dashes = {choices.among({0.7137, 3.2719, 0.0}), choices.among({0.4391, 2.1173})};
    drawn.style.dash_offset = choices.among({0.0913, -5.0127});
  }
  return drawn;
}

}  // namespace truecurve::fuzz
