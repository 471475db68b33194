// Coordinates are short binary fractions, so that a library in floats or integers holds them
// exactly.
#include "tools/generators/outline_families.hpp"

#include <array>
#include <initializer_list>
#include <utility>

#include "tools/generators/numbers.hpp"
#include "tools/generators/protocol_text.hpp"

namespace truecurve::fuzz {
namespace {

using Members = std::optional<std::string>;
using Corners = std::vector<Vec>;

/// Writes path data, turned and moved by a similarity that the choices give.
class Sketch {
 public:
  explicit Sketch(Choices& choices) {
    // Each turn has a whole length, so that distances stay exact.
    const auto [x, y, length] = choices.among<std::array<int, 3>>(
        {{16, 0, 16}, {12, 9, 15}, {5, 12, 13}, {-8, 15, 17}, {0, 16, 16}});
    frame_.u = Vec{x, y} / 16;
    frame_.v = frame_.u.turned();
    frame_.origin = Vec{choices.between(0, 300), choices.between(0, 300)};
    scale_ = ratio(length, 16);
  }

  /// A length of the sketch, as JSON.
  [[nodiscard]] std::string length(const mpq_class& value) const { return to_json(value * scale_); }

  Sketch& draw(char command, std::initializer_list<Vec> points = {}) {
    data_ += command;
    for (const Vec& point : points) data_ += (&point == points.begin() ? "" : " ") + text_of(point);
    return *this;
  }
  Sketch& arc(const mpq_class& radius, bool turns_left, const Vec& end) {
    data_ += 'A' + length(radius) + ' ' + length(radius) + (turns_left ? " 0 0 1 " : " 0 0 0 ") +
             text_of(end);
    return *this;
  }
  Sketch& polyline(const Corners& points) {
    for (const Vec& point : points) draw(&point == points.data() ? 'M' : 'L', {point});
    return *this;
  }
  Sketch& polygon(const Corners& points) { return polyline(points).draw('Z'); }
  Sketch& circle(const Vec& centre, const mpq_class& radius, bool turns_left) {
    Vec ray{radius, 0};
    draw('M', {centre + ray});
    for (int quarter = 0; quarter < 4; ++quarter) {
      ray = ray.turned() * (turns_left ? 1 : -1);
      arc(radius, turns_left, centre + ray);
    }
    return draw('Z');
  }

  /// The operand that has been drawn. The next one starts empty, in the same frame.
  std::string take() { return R"({"type":"path","d":")" + std::exchange(data_, {}) + R"("})"; }

 private:
  [[nodiscard]] std::string text_of(const Vec& point) const {
    return to_json(frame_(point).x) + ' ' + to_json(frame_(point).y);
  }

  Frame frame_;
  mpq_class scale_;
  std::string data_;
};

Vec point_within(Choices& choices, int reach) {
  return {choices.around_zero(reach), choices.around_zero(reach)};
}

/// At, just either side of, or well either side of a distance at which the result changes its
/// shape.
mpq_class around(Choices& choices, const mpq_class& critical) {
  const int side = choices.among({1, -1, 1, -1, 0});
  return critical + side * power_of_two(choices.between(-8, 1));
}

/// Counter-clockwise round the origin, which makes the outline simple.
Corners star_corners(Choices& choices, int least, int most) {
  Corners corners;
  Vec axis{1, 0};
  for (int quarter = 0; quarter < 4; ++quarter, axis = axis.turned()) {
    for (const Vec& ray : {axis * 2, axis * 2 + axis.turned(), axis + axis.turned() * 2})
      corners.push_back(ray * choices.between(least, most));
  }
  return corners;
}

Corners sparse_star(Choices& choices, int least, int most) {
  const Corners all = star_corners(choices, least, most);
  Corners kept;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (i % 3 == 0 || choices.one_in(2)) kept.push_back(all[i]);
  }
  return kept;
}

void draw_arc_polygon(Choices& choices, Sketch& sketch, const Vec& centre) {
  const Corners corners = sparse_star(choices, 25, 50);
  sketch.draw('M', {centre + corners.back()});
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Vec side = corners[i] - corners[(i + corners.size() - 1) % corners.size()];
    if (choices.one_in(3)) {
      sketch.draw('L', {centre + corners[i]});
      continue;
    }
    const mpq_class radius = (abs(side.x) + abs(side.y)) * ratio(choices.between(5, 16), 8);
    sketch.arc(radius, !choices.one_in(3), centre + corners[i]);
  }
  sketch.draw('Z');
}

Members arc_booleans(Choices& choices) {
  Sketch sketch(choices);
  std::string text = R"("operation":")";
  text += choices.among({"union", "intersection", "difference", "xor"});
  const bool are_circles = choices.one_in(3);  // On a coarse grid, so that they often touch.
  for (const char* name : {R"(","a":)", R"(,"b":)"}) {
    const Vec centre = point_within(choices, 1) * 20;
    if (are_circles) {
      sketch.circle(centre, 20 * choices.between(1, 3), true);
    } else {
      draw_arc_polygon(choices, sketch, centre);
    }
    text += name + sketch.take();
  }
  return text;
}

std::string join_members(Choices& choices, const std::string& join) {
  std::string text = R"(,"join":")" + join + '"';
  if (join != "miter") return text;
  return text + R"(,"miter_limit":)" + choices.among({"4", "10", "2", "1.5"});
}

Members offset_members(Choices& choices, Sketch& sketch, const mpq_class& distance) {
  if (distance == 0) return std::nullopt;
  const std::string join = choices.among({"round", "round", "miter", "bevel"});
  return R"("a":)" + sketch.take() + R"(,"distance":)" + sketch.length(distance) +
         join_members(choices, join);
}

Members offset_either_way(Choices& choices, Sketch& sketch) {
  return offset_members(choices, sketch, ratio(choices.around_zero(200), 4));
}

Members offset_polygons(Choices& choices) {
  Sketch sketch(choices);
  return offset_either_way(choices, sketch.polygon(sparse_star(choices, 10, 60)));
}

Members offset_arcs(Choices& choices) {
  Sketch sketch(choices);
  draw_arc_polygon(choices, sketch, {});
  return offset_either_way(choices, sketch);
}

Members offset_blobs(Choices& choices) {
  Sketch sketch(choices);
  const Corners points = star_corners(choices, 10, 60);
  sketch.draw('M', {points[0]});
  for (std::size_t i = 1; i < points.size(); i += 3)
    sketch.draw('C', {points[i], points[i + 1], points[(i + 2) % points.size()]});
  return offset_either_way(choices, sketch.draw('Z'));
}

/// Two rooms whose passage parts as they shrink, or two parts that merge as they grow.
Members necks(Choices& choices) {
  Sketch sketch(choices);
  const int half_gap = choices.between(3, 20);
  const int room = choices.between(30, 70);
  if (choices.one_in(3)) {
    sketch.circle({-half_gap - room, 0}, room, true);
    if (choices.one_in(2)) {
      sketch.circle({half_gap + 40, 0}, 40, true);
    } else {
      sketch.polygon({{half_gap, 0}, {half_gap + 60, -room}, {half_gap + 50, 40}});
    }
    return offset_members(choices, sketch, around(choices, half_gap));
  }
  const int passage = choices.among({0, 10, 30});
  const int wall = passage + choices.among({0, 20, 5}) + (passage == 0 ? 10 : 0);
  Corners corners;
  for (const int side : {1, -1}) {
    if (passage > 0) corners.push_back(Vec{-passage, -half_gap} * side);
    for (const Vec& corner : {Vec{passage, -half_gap}, Vec{wall, -room}, Vec{120, -room},
                              Vec{120, room}, Vec{wall, room}}) {
      corners.push_back(corner * side);
    }
  }
  return offset_members(choices, sketch.polygon(corners), -around(choices, half_gap));
}

/// A hole that closes as the shape grows, or a bay whose mouth closes and leaves a hole.
Members closing_holes(Choices& choices) {
  Sketch sketch(choices);
  const int half = choices.between(4, 30);
  const int form = choices.between(0, 2);
  if (form == 0) {
    const int bay = half + choices.between(1, 30);
    sketch.polygon({{90, half},
                    {90, 90},
                    {-90, 90},
                    {-90, -90},
                    {90, -90},
                    {90, -half},
                    {bay, -half},
                    {bay, -bay},
                    {-bay, -bay},
                    {-bay, bay},
                    {bay, bay},
                    {bay, half}});
  } else {
    sketch.polygon({{-90, -70}, {90, -70}, {90, 70}, {-90, 70}});
    const Vec centre = point_within(choices, 25);
    const int length = half + choices.among({0, 25});
    if (form == 1) {
      sketch.circle(centre, half, false);
    } else {
      sketch.polygon({centre + Vec{-length, -half}, centre + Vec{-length, half},
                      centre + Vec{length, half}, centre + Vec{length, -half}});
    }
    if (choices.one_in(4)) return offset_members(choices, sketch, -choices.between(5, 30));
  }
  const int times = choices.among({1, 1, 1, 3});
  return offset_members(choices, sketch, around(choices, half) * times);
}

/// Shrunk by about its inradius, or by far more.
Members collapses(Choices& choices) {
  Sketch sketch(choices);
  const int radius = choices.between(8, 50);
  const int length = radius + choices.among({0, 1, 40});
  const int form = choices.between(0, 3);
  if (form == 0) sketch.circle({}, radius, true);
  if (form == 1) sketch.polygon({{0, 0}, {4 * radius, 0}, {0, 3 * radius}});
  if (form == 2)
    sketch.polygon({{-length, -radius}, {length, -radius}, {length, radius}, {-length, radius}});
  if (form == 3) sketch.polygon(star_corners(choices, radius / 2, (radius / 2) + 2));
  const int times = choices.among({1, 1, 1, 2, 5});
  return offset_members(choices, sketch, -around(choices, radius) * times);
}

/// A jagged line from the origin, in steps of about `step`.
Corners jagged(Choices& choices, const mpq_class& step, int least_advance) {
  Corners points{{}};
  for (int count = choices.between(2, 12); count > 0; --count) {
    const Vec move{choices.between(least_advance, 4), choices.around_zero(4)};
    points.push_back(points.back() + move * step);
  }
  return points;
}

Members short_edges(Choices& choices) {
  Sketch sketch(choices);
  Corners corners = jagged(choices, power_of_two(-choices.between(0, 5)), 1);
  const int drop = choices.among({0, 60, -30});
  corners.insert(corners.end(), {{100, -drop}, {100, 120}, {-80, 120}, {-80, -drop}});
  return offset_either_way(choices, sketch.polygon(corners));
}

std::string stroke_members(Choices& choices, Sketch& sketch, int least_width, int most_width) {
  const std::string width = sketch.length(choices.between(least_width, most_width));
  const std::string cap = choices.among({"butt", "round", "square"});
  const bool all_round = cap == "round" && choices.one_in(2);
  const std::string join = all_round ? "round" : choices.among({"miter", "round", "bevel"});
  return R"("a":)" + sketch.take() + R"(,"width":)" + width + R"(,"cap":")" + cap + '"' +
         join_members(choices, join);
}

void draw_polyline(Choices& choices, Sketch& sketch) {
  const int step = choices.among({1, 25});  // On the coarse grid it runs over itself.
  Corners points;
  for (int count = choices.between(2, 6); count > 0; --count)
    points.push_back(point_within(choices, 50 / step) * 2 * step);
  sketch.polyline(points);
  if (choices.one_in(3)) sketch.draw('Z');
}

void draw_curves(Choices& choices, Sketch& sketch) {
  sketch.draw('M', {point_within(choices, 100)});
  for (int count = choices.between(1, 2); count > 0; --count) {
    const int form = choices.between(0, 3);
    const std::array points{point_within(choices, 100), point_within(choices, 100),
                            point_within(choices, 100)};
    if (form == 0) sketch.arc(150, choices.one_in(2), points[0]);
    if (form == 1) sketch.draw('Q', {points[0], points[1]});
    if (form > 1) sketch.draw('C', {points[0], points[1], points[2]});
  }
  if (choices.one_in(4)) sketch.draw('Z');
}

template <void (*shape)(Choices&, Sketch&)>
Members stroked(Choices& choices) {
  Sketch sketch(choices);
  shape(choices, sketch);
  return stroke_members(choices, sketch, 1, 40);
}

/// A cubic with a cusp or nearly one, a curve that doubles back along a line, or a handle of no
/// length.
void draw_cusp(Choices& choices, Sketch& sketch) {
  const int width = choices.between(20, 100);
  const int height = choices.between(40, 200);
  const int form = choices.between(0, 3);
  const mpq_class miss = around(choices, 0);
  sketch.draw('M', {{-width, 0}});
  if (form == 0) sketch.draw('Q', {{height, miss}, {0, 0}});
  if (form == 1) sketch.draw('C', {{-width + miss, 0}, {width, height}, {width, 0}});
  if (form > 1) sketch.draw('C', {{width + miss, height}, {-width, height}, {width, 0}});
}

/// Radii of curvature that are less than half the width.
Members tight_curves(Choices& choices) {
  Sketch sketch(choices);
  const int size = choices.between(2, 15);
  const int form = choices.between(0, 3);
  const Vec tip{size * choices.between(2, 10), choices.around_zero(size)};
  if (form == 0) {
    sketch.circle({}, size, true);
  } else {
    sketch.draw('M', {{0, -size}});
  }
  if (form == 1) sketch.arc(size, true, {size, 0});
  if (form == 2) sketch.draw('Q', {tip, {0, size}});
  if (form == 3) sketch.draw('C', {{tip.x, -size}, tip, {0, size}});
  return stroke_members(choices, sketch, 2 * size, 80);
}

Members short_segments(Choices& choices) {
  Sketch sketch(choices);
  Corners points = jagged(choices, power_of_two(-choices.between(0, 4)), -2);
  if (choices.one_in(2)) points.insert(points.begin(), Vec{-100, 0});
  if (choices.one_in(2)) points.push_back(point_within(choices, 100));
  return stroke_members(choices, sketch.polyline(points), 10, 60);
}

/// Subpaths and pieces of no length, and a subpath that returns to its start but is not closed.
void draw_no_length(Choices& choices, Sketch& sketch) {
  for (int count = choices.between(1, 2); count > 0; --count) {
    const std::array points{point_within(choices, 60), point_within(choices, 60)};
    const auto& [p, q] = points;
    const int form = choices.between(0, 5);
    if (form == 0) sketch.polygon({p});
    if (form == 1) sketch.polyline({p, p});
    if (form == 2) sketch.draw('M', {p}).draw('C', {p, p, p});
    if (form == 3) sketch.polyline({p, p, q, q});
    if (form == 4) sketch.polyline({p, q, q, {}});
    if (form == 5) sketch.polyline({p, q, {}, p});
  }
}

Members dashes(Choices& choices) {
  Sketch sketch(choices);
  const int form = choices.between(0, 3);
  if (form == 0) draw_polyline(choices, sketch);
  if (form == 1) draw_curves(choices, sketch);
  if (form == 2) sketch.circle({}, choices.between(20, 80), true);
  if (form == 3) sketch.polygon({{0, 0}, {120, 0}, {120, 60}, {0, 60}});  // Dashes end at corners.
  std::string text = stroke_members(choices, sketch, 2, 24) + R"(,"dashes":[)";
  text += sketch.length(choices.among({30, 20, 45, 0, 60}));
  for (int count = choices.among({1, 1, 0, 2, 3}); count > 0; --count)
    text += ',' + sketch.length(choices.among({30, 10, 17, 40}));
  return text + R"(],"dash_offset":)" + sketch.length(choices.among({0, 0, 10, -25, 333}));
}

constexpr std::array<Family, 15> all_outline_families{{
    {"arc_polygons", "boolean", arc_booleans, Use::when_named},
    {"offset_polygons", "offset", offset_polygons, Use::with_its_op},
    {"offset_arcs", "offset", offset_arcs, Use::with_its_op},
    {"offset_blobs", "offset", offset_blobs, Use::with_its_op},
    {"necks", "offset", necks, Use::with_its_op},
    {"closing_holes", "offset", closing_holes, Use::with_its_op},
    {"collapses", "offset", collapses, Use::with_its_op},
    {"short_edges", "offset", short_edges, Use::with_its_op},
    {"polylines", "stroke", stroked<draw_polyline>, Use::with_its_op},
    {"stroked_curves", "stroke", stroked<draw_curves>, Use::with_its_op},
    {"cusps", "stroke", stroked<draw_cusp>, Use::with_its_op},
    {"tight_curves", "stroke", tight_curves, Use::with_its_op},
    {"short_segments", "stroke", short_segments, Use::with_its_op},
    {"no_length", "stroke", stroked<draw_no_length>, Use::with_its_op},
    {"dashes", "stroke", dashes, Use::with_its_op},
}};

}  // namespace

std::span<const Family> outline_families() { return all_outline_families; }

}  // namespace truecurve::fuzz
