#include "bench/regions/drawings.hpp"

#include <fmt/format.h>

#include <cmath>
#include <complex>
#include <fstream>
#include <numbers>
#include <stdexcept>

#include "tests/support/random.hpp"

namespace truecurve::bench {
namespace {

using Complex = std::complex<double>;
constexpr double turn = 2 * std::numbers::pi;

/// Six decimal places, as a drawing program writes them.
std::string step(char command, std::initializer_list<Complex> points) {
  std::string text(1, command);
  for (const Complex point : points)
    text += fmt::format("{:.6f} {:.6f} ", point.real(), point.imag());
  return text;
}

template <class Draw>
Outlines each_of(int count, const Draw& draw) {
  Outlines outlines;
  outlines.reserve(count);
  for (int i = 0; i < count; ++i) outlines.push_back(draw(static_cast<double>(i)) + 'Z');
  return outlines;
}

/// Cubics that follow `place` from `from` to `to`, and are smooth up to the rounding of the text.
template <class Place>
std::string cubics_along(const Place& place, double from, double to, int count) {
  const double stride = (to - from) / count;
  const auto handle = [&](double t) {
    return (place(t + (stride / 64)) - place(t - (stride / 64))) * (32.0 / 3);
  };
  std::string text;
  for (int i = 0; i < count; ++i) {
    const double start = from + (i * stride);
    const double end = i + 1 == count ? to : start + stride;
    text += step('C', {place(start) + handle(start), place(end) - handle(end), place(end)});
  }
  return text;
}

template <class Place>
std::string loop_along(const Place& place, int count) {
  return step('M', {place(0)}) + cubics_along(place, 0, turn, count);
}

std::string circle(Complex center, double radius) {
  const auto half = [&](double side) {
    return fmt::format("a{0:.6f} {0:.6f} 0 0 1 {1:.6f} 0", radius, 2 * side * radius);
  };
  return step('M', {center + radius}) + half(-1) + half(1);
}

Outlines circles(int count) {
  return each_of(count, [](double i) { return circle(0, i + 1); });
}

Outlines stripes(int count) {
  const Complex along(4.0 * count, 4.0 * count);
  return each_of(count, [&](double i) {
    return step('M', {2 * i, (2 * i) + 1, (2 * i) + 1 + along, (2 * i) + along});
  });
}

Outlines fan(int count) {
  return each_of(count, [&](double i) {
    return step('M',
                {0, std::polar(1e3, turn * i / count), std::polar(1e3, turn * (i + 0.5) / count)});
  });
}

Outlines star(int count) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    text += step(i == 0 ? 'M' : 'L',
                 {std::polar(1e3, turn * i / count), std::polar(10.0, turn * (i + 0.5) / count)});
  }
  return {text + 'Z'};
}

Outlines rectangles(int count) {
  return each_of(count, [](double i) { return step('M', {i / 100}) + "h100v50h-100"; });
}

Outlines ovals(int count) {
  return each_of(count, [](double i) {
    const auto place = [i](double t) {
      return Complex(2 * std::cos(t), std::sin(t)) * std::polar(i + 1, 0.5);
    };
    return loop_along(place, 4);
  });
}

/// One band, which winds out and comes back beside itself.
Outlines spiral(int count) {
  const auto side = [](double offset) {
    return [offset](double t) { return std::polar(5 + offset + (2 * t / turn), t); };
  };
  const double end = turn * count;
  return {step('M', {side(0)(0)}) + cubics_along(side(0), 0, end, 6 * count) +
          step('L', {side(1)(end)}) + cubics_along(side(1), end, 0, 6 * count) + 'Z'};
}

Outlines contour_lines(int count) {
  return each_of(count, [&](double i) {
    const auto place = [&](double t) {
      const double relief = (0.2 * std::sin((3 * t) + (i / count))) + (0.1 * std::sin(5 * t));
      return std::polar((i + 10) * (1 + relief), t);
    };
    return loop_along(place, 16);
  });
}

/// Bands whose waves are as high as the whole stack, so that all their boxes meet.
Outlines hatching(int count) {
  return each_of(count, [&](double i) {
    const auto side = [&](double height) {
      return [=](double t) { return Complex(count * t, height + (2 * count * std::sin(t))); };
    };
    return step('M', {side(2 * i)(0)}) + cubics_along(side(2 * i), 0, 2 * turn, 7) +
           step('L', {side((2 * i) + 1)(2 * turn)}) +
           cubics_along(side((2 * i) + 1), 2 * turn, 0, 7);
  });
}

/// The corner of cell `i` of a square grid.
Complex cell_of(double i, int count) {
  const double side = std::ceil(std::sqrt(count));
  return {std::fmod(i, side), std::floor(i / side)};
}

/// Tiles with curved sides, each of which two of them share exactly.
Outlines shared_borders(int count) {
  return each_of(count, [&](double i) {
    return step('M', {10.0 * cell_of(i, count)}) +
           "c3 2 7-2 10 0c2 3-2 7 0 10c-3-2-7 2-10 0c-2-3 2-7 0-10";
  });
}

Outlines scattered_discs(int count, double radius, double jitter) {
  testing::Random random(4);
  return each_of(count, [&](double i) {
    return circle(cell_of(i, count) + (jitter * Complex{random.unit(), random.unit()}), radius);
  });
}

Outlines drilled_plate(int count) {
  Outlines outlines = scattered_discs(count, 0.3, 0.2);
  outlines.push_back(fmt::format("M-1-1H{0}V{0}H-1Z", std::ceil(std::sqrt(count)) + 1));
  return outlines;
}

/// A polygon of many edges, about 1000 from its centre. With relief, its lobes curve more tightly
/// than the distance by which it is offset.
Outlines flattened(int count, double relief) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    const double t = turn * i / count;
    const double radius = 1e3 * (1 + (relief * (std::sin(5 * t) + (0.3 * std::sin((8 * t) + 1)))));
    text += step(i == 0 ? 'M' : 'L', {std::polar(radius, t)});
  }
  return {text + 'Z'};
}

Outlines lines_of(const std::string& path) {
  std::ifstream file(path);
  if (!file) throw std::runtime_error("cannot read " + path);
  Outlines lines;
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  return lines;
}

}  // namespace

std::vector<DrawingFamily> drawing_families(const std::string& workloads) {
  using enum FillRule;
  const auto land = [workloads](int count) {
    return lines_of(workloads + (count == 1 ? "/land_50m.paths" : "/land_10m.paths"));
  };
  return {
      {"circles", 200, evenodd, circles, 0.3},
      {"stripes", 500, nonzero, stripes, 0.2},
      {"fan", 200, nonzero, fan},
      {"star", 1000, nonzero, star},
      {"rectangles", 60, nonzero, rectangles},
      {"land", 1, evenodd, land, 0.1},
      {"ovals", 200, evenodd, ovals},
      {"spiral", 200, nonzero, spiral, 0.3},
      {"contour_lines", 200, evenodd, contour_lines, 0.2},
      {"hatching", 200, nonzero, hatching},
      {"shared_borders", 1000, nonzero, shared_borders},
      {"drilled_plate", 2000, evenodd, drilled_plate, 0.15},
      {"discs", 2000, nonzero, [](int count) { return scattered_discs(count, 0.55, 0.4); }, 0.1},
      {"flat_circle", 2000, nonzero, [](int count) { return flattened(count, 0); }, 600},
      {"flat_flower", 2000, nonzero, [](int count) { return flattened(count, 0.15); }, 300}};
}

}  // namespace truecurve::bench
