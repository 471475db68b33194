#include "bench/icons.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <filesystem>
#include <numbers>

#include "formats/drawing_file.hpp"
#include "tests/support/random.hpp"
#include "truecurve/error.hpp"

namespace truecurve::bench {
namespace {

using Complex = std::complex<double>;

Complex rounded(const Point& point) { return {point.x.to_double(), point.y.to_double()}; }

void add_step(Outline& outline, Verb verb, const std::vector<Complex>& points) {
  const std::size_t start = outline.size();
  outline.push_back(static_cast<double>(verb));
  for (const Complex point : points) outline.insert(outline.end(), {point.real(), point.imag()});
  outline.resize(start + step_size);
}

void add_arc(Outline& outline, const std::vector<Point>& points, const Affine& frame) {
  constexpr double turn = 2 * std::numbers::pi;
  const Affine to_circle = formats::inverse_of(frame);
  const Complex start = rounded(to_circle * points[0]);
  const auto angle_to = [&](const Point& point) {
    const double angle = std::arg(rounded(to_circle * point) / start);
    return angle <= 0 ? angle + turn : angle;
  };
  const double to_end = points[0] == points[2] ? turn : angle_to(points[2]);
  const double sweep = angle_to(points[1]) < to_end ? to_end : to_end - turn;
  const int count = std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / (turn / 3))));
  const double half_step = sweep / count / 2;
  const auto place = [&](int half_steps, double stretch) {
    const Complex point = start * std::polar(stretch, half_steps * half_step);
    return rounded(frame * Point{point.real(), point.imag()});
  };
  const double weight = std::cos(half_step);
  for (int i = 1; i <= count; ++i) {
    const Complex end = i == count ? rounded(points[2]) : place(2 * i, 1);
    add_step(outline, Verb::conic, {place((2 * i) - 1, 1 / weight), end, weight});
  }
}

void add_piece(Outline& outline, const Curve& piece) {
  const std::vector<Point> points = piece.points();
  if (const std::optional<Affine> frame = piece.frame()) {
    add_arc(outline, points, *frame);
    return;
  }
  std::vector<Complex> rest(points.size() - 1);
  std::transform(points.begin() + 1, points.end(), rest.begin(), rounded);
  add_step(outline, std::array{Verb::line, Verb::quadratic, Verb::cubic}.at(rest.size() - 1), rest);
}

Icon read_icon(const std::string& file) {
  const formats::Drawing drawing = formats::read_drawing(file);
  if (drawing.shapes.size() != 1 || drawing.shapes[0].fill_rule != FillRule::nonzero) {
    throw Error(ErrorCode::invalid_argument, file + " is not one path, as in Simple Icons");
  }
  const Curve& path = drawing.shapes[0].curve;
  return {std::make_shared<const Curve>(path), outline_of(path)};
}

}  // namespace

Outline outline_of(const Curve& path) {
  Outline outline;
  for (const std::vector<Curve>& subpath : path.subpaths()) {
    add_step(outline, Verb::move, {rounded(subpath.front().points().front())});
    for (const Curve& piece : subpath) add_piece(outline, piece);
  }
  return outline;
}

std::vector<IconPair> icon_pairs(const std::string& directory, std::size_t count) {
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(directory)) {
    if (entry.path().extension() == ".svg") files.push_back(entry.path());
  }
  if (files.empty()) throw Error(ErrorCode::io, "no icons in " + directory);
  std::ranges::sort(files);

  testing::Random random(13);
  const auto any = [&] {
    return read_icon(files[random.integer(0, static_cast<int>(files.size()) - 1)]);
  };
  std::vector<IconPair> pairs;
  while (pairs.size() < count) pairs.push_back({any(), any()});
  return pairs;
}

}  // namespace truecurve::bench
