#include "tests/formats/dxf/dxf_checks.hpp"
#include "truecurve/measure.hpp"

namespace truecurve::testing {

namespace {

using Loops = std::vector<std::vector<Curve>>;

std::string written(const Loops& loops) { return formats::write_dxf(Path(loops), "mm"); }

std::string tags(const Loops& loops) {
  std::string text;
  for (const auto& shape : read_dxf(written(loops)).shapes) text += shape.tag + ' ';
  return text;
}

Path read_back(const Loops& loops) { return formats::chained_loops(read_dxf(written(loops))); }

std::vector<Curve> with_chord(const Curve& curve) {
  return {curve, Segment(curve.points().back(), curve.points().front())};
}

/// Closed by a curve that no polyline holds.
std::vector<Curve> with_parabola(const Curve& curve) {
  return {curve, Bezier(curve.points().back(), {0.25, -0.125}, curve.points().front())};
}

void check_near(const Loops& loops) {
  const Path back = read_back(loops);
  for (const auto& loop : loops) {
    for (const Curve& piece : loop) {
      const Point point = piece.points()[piece.frame() ? 1 : 0];
      BOOST_TEST(nearest(back, {point.x.to_double(), point.y.to_double()}).distance.to_double() <
                 1e-13);
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dxf_writer)

BOOST_AUTO_TEST_CASE(decimals_and_bulges_come_back_exactly) {
  const Point start{Number::parse("0.12345678901234567890123"), Number::parse("-1e-40")};
  const Number bulge = Number::parse("-0.4142135623730951");
  const std::array rational_points{Point{0, 0}, Point{1, 2}, Point{3, 2}, Point{4, 0}};
  const Loops loops{
      with_chord(Arc::from_bulge(start, {100, 0}, bulge)),
      with_chord(Arc::from_bulge({0, 0}, {1, 0}, 20)),
      {Circle(start, Number::parse("0.1"))},
      {Ellipse({1, 2}, {3, 4}, {-2, 1.5})},
      with_chord(Bezier::rational(rational_points, std::array<Number, 4>{1, 2, 3, 1}))};
  BOOST_TEST(tags(loops) == "LWPOLYLINE LWPOLYLINE CIRCLE ELLIPSE SPLINE LINE ");
  const Path back = read_back(loops);
  BOOST_TEST(describe(back) == describe(Path(loops)));
  BOOST_CHECK(back.subpaths()[4][0].weights() == loops[4][0].weights());
}

BOOST_AUTO_TEST_CASE(other_numbers_are_the_shortest_for_their_double) {
  check_has(written({{Circle({0.1, Number(1) / 3}, 1)}}), " 10\n0.1\n 20\n0.3333333333333333\n");
  check_has(written({with_parabola(Arc(Circle({0, 0}, 2), 30, 80))}), " 50\n30\n 51\n110\n");
}

BOOST_AUTO_TEST_CASE(conics_keep_their_kind_in_any_frame) {
  for (const Affine& map : {Affine{}, Affine{.a = -1}, Affine{.a = 1, .b = 1, .c = -1, .d = 1},
                            Affine{.a = 1, .c = 0.5, .d = 2, .e = 3}, Affine{.a = 1, .d = -3}}) {
    for (const int sweep : {70, -200, 350}) {
      const Curve arc = Arc(Circle({0, 0}, 2), 25, sweep).transformed(map);
      const bool circular = map.a * map.a == map.d * map.d;
      BOOST_TEST(tags({with_parabola(arc)}) == (circular ? "ARC SPLINE " : "ELLIPSE SPLINE "));
      check_near({with_parabola(arc)});
      check_near({with_chord(arc)});
    }
    check_near({{Circle({0, 0}, 2).transformed(map)}});
  }
}

BOOST_AUTO_TEST_CASE(arcs_that_a_centre_fixes_badly_are_written_by_their_ends) {
  const Curve flat = Arc::from_bulge({0, 0}, {1, 1}, 1e-14);
  BOOST_TEST(tags({with_parabola(flat)}) == "LWPOLYLINE SPLINE ");
  BOOST_TEST(tags({with_chord(flat.transformed({.a = 2}))}) == "SPLINE LINE ");
  BOOST_TEST(tags({{Ellipse({0, 0}, {1, 0}, {0, 1e-9})}}) == "SPLINE SPLINE SPLINE SPLINE ");
  check_near({with_chord(Arc(Circle({0, 0}, 2), 25, 360 - 1e-12))});
}

BOOST_AUTO_TEST_CASE(slivers_read_back_as_slivers) {
  for (const char* width : {"1e-3", "1e-13", "1e-30"}) {
    const Number extra = Number::parse(width) / 3;
    const Ellipse ellipse({0, 0}, {2, 0}, {0, 1});
    const Ellipse taller({0, 0}, {2, 0}, {0, 1 + extra});
    const Loops crescents{{Arc(ellipse, 0, 180), Arc(taller, 180, -180)},
                          {Arc(ellipse, 180, 180), Arc(taller, 0, -180)}};
    const Loops ring{{Circle({0, 0}, 1)}, {Circle({0, 0}, 1 + extra)}};
    for (Loops loops : {crescents, ring}) {
      BOOST_TEST(!fills(read_back(loops), {0, 0}));
      loops.push_back({Circle({0, 0}, 1 - extra)});
      BOOST_TEST(fills(read_back(loops), {0, 0}));
    }
  }
}

BOOST_AUTO_TEST_CASE(units_are_kept_and_bad_outlines_refused) {
  const Path nothing(Loops{});
  for (const char* unit : {"", "mm", "in", "us-ft"}) {
    BOOST_TEST(read_dxf(formats::write_dxf(nothing, unit)).unit == unit);
  }
  BOOST_TEST(error_of([&] { formats::write_dxf(nothing, "px"); }) == "DXF has no unit \"px\"");
  check_has(error_of([] { written({{Segment({0, 0}, {1, 1})}}); }), "must be closed");
  check_has(error_of([] { written({{Circle({0, 0}, Number::parse("1e400"))}}); }),
            "range of doubles");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace truecurve::testing
