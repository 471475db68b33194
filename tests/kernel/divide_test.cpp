#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <map>
#include <set>

#include "kernel/regions/export/validity.hpp"
#include "tests/support/random_curves.hpp"

namespace truecurve::testing {
namespace {

using Curves = std::vector<Curve>;
using Texts = std::vector<std::string>;
using Indices = std::vector<std::size_t>;

Curves curves_of(const Texts& texts) {
  Curves curves;
  for (const std::string& text : texts) curves.push_back(from_path_data(text));
  return curves;
}

/// Each face's path data, and then the curves that fill it.
Texts described(const Curves& curves, const std::vector<FillRule>& rules = {}) {
  Texts texts;
  for (const DividedFace& face : divide(curves, rules)) {
    texts.push_back(to_path_data(face.region));
    for (const std::size_t index : face.inside) texts.back() += " " + std::to_string(index);
  }
  return texts;
}

void check_faces(const Texts& input, const Texts& expected,
                 const std::vector<FillRule>& rules = {}) {
  BOOST_TEST(described(curves_of(input), rules) == expected, boost::test_tools::per_element());
}

using Corner = std::pair<double, double>;

std::set<Corner> corners_of(const Path& path) {
  std::set<Corner> corners;
  for (const auto& subpath : path.subpaths()) {
    for (const Curve& piece : subpath) {
      const Point start = piece.points().front();
      corners.emplace(start.x.to_double(), start.y.to_double());
    }
  }
  return corners;
}

/// Open and closed curves of every bounded kind. Only a closed one has an outline to fill.
struct Drawing {
  Curves curves;
  std::vector<FillRule> rules;
  std::map<std::size_t, Region> fills;
};

Drawing random_drawing(Random& random, bool lattice) {
  Drawing drawing;
  for (int count = random.integer(2, 5); count > 0;) {
    Curve curve = random_curve(random, lattice);
    if (curve.kind() == CurveKind::ray || curve.kind() == CurveKind::line) continue;
    auto pieces = curve.kind() == CurveKind::path ? curve.subpaths().at(0) : std::vector{curve};
    const Point start = pieces.front().points().front();
    const Point end = pieces.back().points().back();
    if (random.coin()) {
      const Point corner = random_point(random, lattice);
      pieces.push_back(Segment(end, corner));
      pieces.push_back(Segment(corner, start));
    }
    drawing.rules.push_back(static_cast<FillRule>(random.integer(0, 2)));
    drawing.curves.push_back(Path({pieces}));
    if (pieces.back().points().back() == start) {
      drawing.fills.emplace(drawing.curves.size() - 1,
                            Region(drawing.curves.back(), drawing.rules.back()));
    }
    --count;
  }
  return drawing;
}

std::vector<Region> regions_of(const std::vector<DividedFace>& faces,
                               std::optional<std::size_t> inside = {}) {
  std::vector<Region> regions;
  for (const DividedFace& face : faces) {
    if (!inside || std::ranges::binary_search(face.inside, *inside)) regions.push_back(face.region);
  }
  return regions;
}

/// At most one face holds the point, and it lists the curves that fill the point.
int check_point(const Drawing& drawing, const std::vector<DividedFace>& faces, const Point& point) {
  Indices expected;
  for (const auto& [index, region] : drawing.fills) {
    if (contains(drawing.curves[index], point, drawing.rules[index]).location == Location::inside)
      expected.push_back(index);
  }
  int holders = 0;
  for (const DividedFace& face : faces) {
    if (face.region.contains(point) != Location::inside) continue;
    ++holders;
    BOOST_TEST(face.inside == expected, boost::test_tools::per_element());
  }
  BOOST_TEST(holders <= 1);
  return holders;
}

BOOST_AUTO_TEST_SUITE(dividing)

// paper.js#1343: the cut is a cubic that is a straight line.
BOOST_AUTO_TEST_CASE(a_line_cuts_a_part_in_two) {
  const auto faces = divide(
      curves_of({"M17.6,32.9v-19.85h46.3v19.85z", "M33.55,34.9c0,-7.96667 0,-15.93333 0,-23.9"}));
  BOOST_REQUIRE(faces.size() == 2);
  BOOST_TEST(faces[0].region.area() == 316.6075);
  BOOST_TEST(faces[1].region.area() == 602.4475);
  BOOST_CHECK(faces[0].inside == Indices{0} && faces[1].inside == Indices{0});
  std::set<std::size_t> operands;
  for (const EdgeOrigin& origin : faces[0].region.faces()[0].outer.origins())
    operands.insert(origin.operand);
  BOOST_CHECK((operands == std::set<std::size_t>{0, 1}));
}

BOOST_AUTO_TEST_CASE(open_curves_bound_faces_but_fill_none) {
  check_faces({}, {});
  check_faces({"", "M1 1L1 1", "M0 0H4V4H0", "M2 -1V5"}, {"M2 0L4 0L4 4L2 4Z"});
  check_faces({"M0 0H4V4", "M4 4L0 0"}, {"M0 0L4 0L4 4Z"});
  check_faces({"M0 0H4V4Z M6 0H9V3", "M6 0L9 3"}, {"M0 0L4 0L4 4Z 0", "M6 0L9 0L9 3Z"});
  check_faces({"M0 0H4Z", "M0 0Q2 2 4 4Q2 2 0 0"}, {});
}

BOOST_AUTO_TEST_CASE(a_lone_curve_fills_its_loop_only_if_it_is_closed) {
  const auto closed = divide(Curves{Bezier({{0, 0}, {6, 0}, {0, 6}, {0, 0}})});
  BOOST_REQUIRE(closed.size() == 1);
  BOOST_CHECK(closed[0].inside == Indices{0});
  BOOST_TEST(closed[0].region.area() == 5.4);
  const auto open = divide(Curves{Bezier({{0, 0}, {9, 6}, {-3, 6}, {6, 0}})});
  BOOST_REQUIRE(open.size() == 1);
  BOOST_TEST(open[0].inside.empty());
}

BOOST_AUTO_TEST_CASE(dangling_ends_and_bridges_leave_no_trace) {
  check_faces({"M0 0H9V9H0Z", "M3 3V6H6V3Z", "M-1 4H4", "M7 7L8 8L8 7.5", "M5 -2V0", "M8 1L9 0"},
              {"M0 0L9 0L9 9L0 9ZM3 3L3 6L6 6L6 3Z 0", "M3 3L6 3L6 6L3 6Z 0 1"});
  const Curve circle = Circle({0, 0}, 5);
  BOOST_TEST(described({Segment({1, 1}, {9, 7}), circle}).at(0) ==
             to_path_data(Region(circle)) + " 1");
}

BOOST_AUTO_TEST_CASE(overlapping_edges_are_one_border) {
  check_faces({"M0 0H4V4H0Z", "M2 0H6V4H2Z", "M0 0H4V4H0Z"},
              {"M0 0L2 0L2 4L0 4Z 0 2", "M2 0L4 0L4 4L2 4Z 0 1 2", "M4 4L4 0L6 0L6 4Z 1"});
}

BOOST_AUTO_TEST_CASE(each_curve_has_its_own_fill_rule) {
  using enum FillRule;
  const std::string twice = "M0 0H9V9H0Z M3 3H6V6H3Z";
  const std::string clockwise = "M0 0V9H9V0Z";
  check_faces({twice, twice, clockwise, clockwise},
              {"M0 0L9 0L9 9L0 9ZM3 3L3 6L6 6L6 3Z 0 1 3", "M3 3L6 3L6 6L3 6Z 0 3"},
              {nonzero, evenodd, positive, nonzero});
}

BOOST_AUTO_TEST_CASE(islands_that_touch_are_holes_with_simple_contours) {
  const Curves circles{Circle({0, 0}, 5), Circle({3, 0}, 2), Circle({0, 0}, 1)};
  const auto faces = divide(circles);
  BOOST_REQUIRE(faces.size() == 3);
  BOOST_TEST(faces[0].region.faces().at(0).holes.size() == 2);
  BOOST_CHECK(faces[0].region == Region(circles[0]) - Region(circles[1]) - Region(circles[2]));
  BOOST_TEST(detail::is_valid_outline(faces[0].region.to_path()));
  BOOST_CHECK((faces[2].inside == Indices{0, 2}));
  // A third island closes the chain, and parts the face round them.
  BOOST_TEST(divide(Curves{circles[0], circles[1], circles[2], Circle({-3, 0}, 2)}).size() == 5);
}

BOOST_AUTO_TEST_CASE(neighbours_share_their_vertices) {
  check_faces({"M0 0H2H6V6H0Z", "M0 3H6", "M4 3V6"},
              {"M0 0L2 0L6 0L6 3L4 3L0 3Z 0", "M4 3L6 3L6 6L4 6Z 0", "M0 3L4 3L4 6L0 6Z 0"});
  // The last line leaves an arc so long that it is halved.
  for (const char* cuts : {"M-6 1L6 2M1 0L2 6", "M0 -5V5M0 0H5", "M4.95 -1V1"}) {
    const Curves curves{Circle({0, 0}, 5), from_path_data(cuts),
                        from_path_data("M-9 -9H30L-9 30Z")};
    for (const ExportOptions& options : {ExportOptions{}, ExportOptions{.grid = 0x1p-10}}) {
      BOOST_TEST_INFO_SCOPE(cuts << (options.grid ? " on a grid" : ""));
      std::map<Corner, int> uses;
      for (const DividedFace& face : divide(curves)) {
        for (const Corner& corner : corners_of(face.region.to_path(options))) ++uses[corner];
      }
      for (const auto& [corner, count] : uses) {
        if (corner.first != -9 && corner.second != -9) BOOST_TEST(count >= 2);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(many_curves_are_divided_at_once) {
  constexpr int count = 2000;
  Curves row;
  for (int i = 0; i < count; ++i) row.push_back(Circle({3 * i, 0}, 2));
  const auto faces = divide(row);
  BOOST_TEST(faces.size() == (2 * count) - 1);
  const auto is_lens = [](const DividedFace& face) {
    return face.inside.size() == 2 && face.inside[1] == face.inside[0] + 1;
  };
  BOOST_TEST(std::ranges::count_if(faces, is_lens) == count - 1);
}

BOOST_AUTO_TEST_CASE(bad_input_is_refused) {
  const auto says = [](const std::string& start) {
    return [start](const Error& error) { return std::string(error.what()).starts_with(start); };
  };
  const Curves curves{Circle({0, 0}, 1), Line({0, 0}, {1, 1})};
  BOOST_CHECK_EXCEPTION(divide(curves), Error, says("curve 1 is a ray or a line"));
  BOOST_CHECK_EXCEPTION(divide(curves, std::vector{FillRule::evenodd}), Error,
                        says("there are 1 fill rules for 2 curves"));
  Curves nested;
  for (int i = 1; i <= 14200; ++i)
    nested.push_back(polyline({{-i, -i}, {2 * i, -i}, {-i, 2 * i}, {-i, -i}}));
  BOOST_CHECK_EXCEPTION(divide(nested), Error, says("the faces' lists"));
}

BOOST_AUTO_TEST_CASE(faces_tile_what_the_curves_fill) {
  Random random(151);
  int located = 0;
  for (int i = 0; i < trials(40); ++i) {
    BOOST_TEST_INFO_SCOPE("trial " << i);
    const Drawing drawing = random_drawing(random, i % 4 != 0);
    const auto faces = divide(drawing.curves, drawing.rules);
    double total = 0;
    for (const DividedFace& face : faces) {
      BOOST_TEST(face.region.faces().size() == 1);
      BOOST_TEST(detail::is_valid_outline(face.region.to_path()));
      total += face.region.area();
    }
    const Region all = unite(regions_of(faces));
    BOOST_TEST(std::abs(total - all.area()) <= 1e-13 * total);
    for (const Face& part : all.faces()) BOOST_TEST(part.holes.empty());
    for (const auto& [index, filled] : drawing.fills)
      BOOST_CHECK(unite(regions_of(faces, index)) == filled);
    for (int k = 0; k < 8; ++k) {
      const double size = i % 4 != 0 ? 3 : 1;
      located += check_point(drawing, faces, {size * random.unit(), size * random.unit()});
    }
  }
  BOOST_TEST(located > trials(40));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace truecurve::testing
