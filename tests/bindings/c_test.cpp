#include <boost/test/unit_test.hpp>
#include <cfenv>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numbers>
#include <span>
#include <string>
#include <utility>

#include "truecurve/truecurve.h"

namespace {

template <class Handle, void (*Free)(Handle*)>
struct Owned : std::unique_ptr<Handle, decltype(Free)> {
  /// Calls a function whose last argument receives the handle.
  template <class... Parameters, class... Arguments>
  explicit Owned(truecurve_status (*make)(Parameters...), Arguments... arguments)
      : std::unique_ptr<Handle, decltype(Free)>(nullptr, Free) {
    Handle* made = nullptr;
    BOOST_TEST_REQUIRE(make(arguments..., &made) == TRUECURVE_OK, truecurve_last_error());
    this->reset(made);
  }
};
using Curve = Owned<truecurve_curve, truecurve_curve_free>;
using Hits = Owned<truecurve_intersections, truecurve_intersections_free>;
using Feet = Owned<truecurve_nearest_points, truecurve_nearest_free>;
using Region = Owned<truecurve_region, truecurve_region_free>;
using Text = Owned<char, truecurve_string_free>;
using P = truecurve_point;

bool fails(truecurve_status status, truecurve_status wanted, const char* words) {
  return status == wanted && std::string(truecurve_last_error()).find(words) != std::string::npos;
}

double area_of(const truecurve_region* region) {
  double area = 0;
  BOOST_TEST_REQUIRE(truecurve_region_area(region, &area) == TRUECURVE_OK);
  return area;
}

BOOST_AUTO_TEST_SUITE(c_interface)

BOOST_AUTO_TEST_CASE(every_kind_of_curve_passes_through_the_point_it_was_made_for) {
  const std::array<P, 3> arch{{{0, 0}, {3, 8}, {6, 0}}};
  const std::array<double, 3> weights{2, 2, 2};
  const Curve probe(truecurve_segment, P{3, 1}, P{3, 9});
  const std::array curves{Curve(truecurve_ray, P{0, 4}, P{1, 4}),
                          Curve(truecurve_line, P{6, 8}, P{9, 12}),
                          Curve(truecurve_bezier, arch.data(), nullptr, 3U),
                          Curve(truecurve_bezier, arch.data(), weights.data(), 3U),
                          Curve(truecurve_circle, P{0, 0}, 5.0),
                          Curve(truecurve_ellipse, P{3, 0}, P{1, 0}, P{0, 4}),
                          Curve(truecurve_arc, P{0, 0}, P{5, 0}, P{0, 5}, 0.0, 90.0),
                          Curve(truecurve_arc_through, P{5, 0}, P{0, 5}, P{-5, 0}),
                          Curve(truecurve_arc_from_bulge, P{5, 0}, P{-5, 0}, 1.0),
                          Curve(truecurve_path, "M0 0V4H9")};
  for (const Curve& curve : curves) {
    const Hits hits(truecurve_intersect, probe.get(), curve.get());
    truecurve_contact contact{};
    BOOST_TEST(truecurve_intersections_point_count(hits.get()) == 1U);
    BOOST_TEST(truecurve_intersections_point(hits.get(), 0, &contact) == TRUECURVE_OK);
    BOOST_TEST((contact.point.x == 3 && contact.point.y == 4 && contact.s == 0.375));
    BOOST_TEST((contact.kind == TRUECURVE_CROSS && contact.multiplicity == 1));
    BOOST_TEST(contact.b_piece == (&curve == &curves.back() ? 1U : 0U));
  }
}

BOOST_AUTO_TEST_CASE(overlaps_outlive_their_curves) {
  const Hits hits(truecurve_intersect, Curve(truecurve_segment, P{0, 0}, P{4, 0}).get(),
                  Curve(truecurve_segment, P{6, 0}, P{2, 0}).get());
  truecurve_overlap overlap{};
  BOOST_TEST(truecurve_intersections_overlap_count(hits.get()) == 1U);
  BOOST_TEST(truecurve_intersections_overlap(hits.get(), 0, &overlap) == TRUECURVE_OK);
  BOOST_TEST((overlap.s[0] == 0.5 && overlap.t[0] == 1 && overlap.t[1] == 0.5 &&
              overlap.same_direction == 0));
  BOOST_TEST(fails(truecurve_intersections_overlap(hits.get(), 1, &overlap),
                   TRUECURVE_INVALID_ARGUMENT, "no item 1 among 1"));
}

BOOST_AUTO_TEST_CASE(nearest_points_with_ties_and_whole_pieces) {
  const Feet ties(truecurve_nearest, Curve(truecurve_path, "M0 0h2v2").get(), P{1, 1});
  double distance = 0;
  truecurve_curve_point second{};
  BOOST_TEST((truecurve_nearest_distance(ties.get(), &distance) == TRUECURVE_OK && distance == 1));
  BOOST_TEST(truecurve_nearest_point_count(ties.get()) == 2U);
  BOOST_TEST(truecurve_nearest_point(ties.get(), 1, &second) == TRUECURVE_OK);
  BOOST_TEST((second.piece == 1U && second.s == 0.5 && second.point.x == 2));

  const Feet all(truecurve_nearest, Curve(truecurve_circle, P{0, 0}, 2.0).get(), P{0, 0});
  size_t piece = 9;
  BOOST_TEST(truecurve_nearest_whole_piece_count(all.get()) == 1U);
  BOOST_TEST((truecurve_nearest_whole_piece(all.get(), 0, &piece) == TRUECURVE_OK && piece == 0U));
}

BOOST_AUTO_TEST_CASE(the_positive_rule_leaves_out_a_clockwise_loop) {
  const Region left(truecurve_region_new, Curve(truecurve_path, "M0 0L2 2V0L0 2Z").get(),
                    TRUECURVE_POSITIVE);
  BOOST_TEST(Text(truecurve_region_to_path_data, left.get()).get() == "M0 0L1 1L0 2Z");
}

BOOST_AUTO_TEST_CASE(regions_combine_and_export) {
  const Region plate(truecurve_region_new, Curve(truecurve_path, "M0 0H4V4H0Z").get(),
                     TRUECURVE_NONZERO);
  const Region hole(truecurve_region_new, Curve(truecurve_circle, P{2, 2}, 1.0).get(),
                    TRUECURVE_EVENODD);
  const Region drilled(truecurve_combine, TRUECURVE_DIFFERENCE, plate.get(), hole.get());
  double area = 0;
  truecurve_location location = TRUECURVE_INSIDE;
  int equal = 0;
  BOOST_TEST((truecurve_region_face_count(drilled.get()) == 1U &&
              truecurve_region_hole_count(drilled.get()) == 1U));
  BOOST_TEST((truecurve_region_area(drilled.get(), &area) == TRUECURVE_OK &&
              std::abs(area - (16 - std::numbers::pi)) < 4e-15));
  BOOST_TEST((truecurve_region_contains(drilled.get(), {3, 2}, &location) == TRUECURVE_OK &&
              location == TRUECURVE_BOUNDARY));

  const Curve as_curve(truecurve_region_to_path, drilled.get());
  const Curve from_text(truecurve_path, Text(truecurve_region_to_path_data, drilled.get()).get());
  for (const Curve* outline : {&as_curve, &from_text}) {
    const Region again(truecurve_region_new, outline->get(), TRUECURVE_NONZERO);
    BOOST_TEST((truecurve_region_equals(again.get(), drilled.get(), &equal) == TRUECURVE_OK &&
                equal == 1));
  }
  BOOST_TEST(
      (truecurve_region_equals(plate.get(), drilled.get(), &equal) == TRUECURVE_OK && equal == 0));
  truecurve_region* none = nullptr;
  BOOST_TEST(fails(truecurve_combine(4, plate.get(), hole.get(), &none), TRUECURVE_INVALID_ARGUMENT,
                   "4 is not an operation"));
}

BOOST_AUTO_TEST_CASE(every_export_takes_options_and_reports) {
  const Region cracked(truecurve_region_new,
                       Curve(truecurve_path, "M0 0H1V1H0ZM1.0001 0H2.0004V1H1.0001Z").get(),
                       TRUECURVE_NONZERO);
  truecurve_export_options options{};
  options.size = sizeof options;
  options.grid = 0.001;
  options.direction = TRUECURVE_CLOCKWISE;
  truecurve_export_report report{};
  const std::string d =
      Text(truecurve_region_export_path_data, cracked.get(), &options, &report).get();
  BOOST_TEST((d.starts_with("M0 0L0 1L") && d.find('.') == std::string::npos), d);
  BOOST_TEST((report.faces == 2 && report.written_faces == 1 && report.area == 2.0003));
  BOOST_TEST((report.approximated_within >= 0.0004 && report.approximated_within <= 0.002));
  const Curve path(truecurve_region_export_path, cracked.get(), &options, nullptr);
  BOOST_TEST(Text(truecurve_curve_to_path_data, path.get()).get() == d);

  options.grid = 0;
  options.clean = 0.01;
  const Owned<truecurve_polygons, truecurve_polygons_free> found(truecurve_region_export_polygons,
                                                                 cracked.get(), &options, &report);
  BOOST_TEST((found->point_count == 5 && report.faces == 1 && report.written_holes == 0));
}

BOOST_AUTO_TEST_CASE(bad_export_options_leave_the_report_unchanged) {
  const Region disc(truecurve_region_new, Curve(truecurve_circle, P{0, 0}, 5.0).get(),
                    TRUECURVE_NONZERO);
  const auto is_refused = [&](const truecurve_export_options& options, const char* words) {
    truecurve_export_report report{};
    report.faces = 7;
    char* d = nullptr;
    return fails(truecurve_region_export_path_data(disc.get(), &options, &report, &d),
                 TRUECURVE_INVALID_ARGUMENT, words) &&
           report.faces == 7 && d == nullptr;
  };
  constexpr size_t size = sizeof(truecurve_export_options);
  BOOST_TEST(is_refused({0, 0, 0, 0, 0, 0}, "options->size"));
  BOOST_TEST(is_refused({size, -1, 0, 0, 0, 0}, "options->grid must be positive"));
  BOOST_TEST(is_refused({size, 1e-30, 0, 0, 0, 0}, "grid"));
  BOOST_TEST(is_refused({size, 0, NAN, 0, 0, 0}, "options->clean"));
  BOOST_TEST(is_refused({size, 0, 0, 0, 2, 0}, "2 is not a direction"));
  BOOST_TEST(is_refused({size, 0, 0, 0, 0, -1}, "options->arcs must be positive"));
  const std::array<truecurve_export_options, 2> longer{
      {{2 * size, 0, 0, 0, 0, 0}, {1, 0, 0, 0, 0, 0}}};
  BOOST_TEST(is_refused(longer[0], "does not know"));
}

BOOST_AUTO_TEST_CASE(a_curve_is_clipped_to_either_side) {
  const Region disc(truecurve_region_new, Curve(truecurve_circle, P{0, 0}, 5.0).get(),
                    TRUECURVE_NONZERO);
  const auto clipped = [&](const char* d, int keep) {
    const Curve parts(truecurve_clip, Curve(truecurve_path, d).get(), disc.get(), keep);
    return std::string(Text(truecurve_curve_to_path_data, parts.get()).get());
  };
  BOOST_TEST(clipped("M-9 3H9", TRUECURVE_KEEP_INSIDE) == "M-4 3L4 3");
  BOOST_TEST(clipped("M-9 3H9", TRUECURVE_KEEP_OUTSIDE) == "M-9 3L-4 3M4 3L9 3");
  BOOST_TEST(clipped("M-9 5H9", TRUECURVE_KEEP_INSIDE).empty());

  const Curve ray(truecurve_ray, P{0, 0}, P{1, 0});
  truecurve_curve* none = nullptr;
  char* no_text = nullptr;
  BOOST_TEST(fails(truecurve_clip(ray.get(), disc.get(), 0, &none), TRUECURVE_INVALID_ARGUMENT,
                   "cannot be clipped"));
  BOOST_TEST(fails(truecurve_clip(ray.get(), disc.get(), 2, &none), TRUECURVE_INVALID_ARGUMENT,
                   "2 is not a side"));
  BOOST_TEST(fails(truecurve_curve_to_path_data(ray.get(), &no_text), TRUECURVE_INVALID_ARGUMENT,
                   "unbounded"));
}

BOOST_AUTO_TEST_CASE(a_region_is_offset_by_one_distance_or_several) {
  const Region box(truecurve_region_new, Curve(truecurve_path, "M0 0H6V4H0Z").get(),
                   TRUECURVE_NONZERO);
  const auto grown = [&](const truecurve_offset_style& style) {
    return area_of(Region(truecurve_offset, box.get(), 1.0, &style).get());
  };
  constexpr size_t size = sizeof(truecurve_offset_style);
  BOOST_TEST(std::abs(grown({size, 0, 0, 0}) - 44 - std::numbers::pi) < 1e-4);
  BOOST_TEST(std::abs(grown({size, TRUECURVE_JOIN_MITER, 0, 0}) - 48) < 1e-4);
  BOOST_TEST(std::abs(grown({size, TRUECURVE_JOIN_MITER, 1.2, 1e-9}) - 46) < 1e-7);

  std::array distances{-1.0, 0.0, -3.0};
  std::array<truecurve_region*, 3> rings{};
  BOOST_TEST_REQUIRE(truecurve_offsets(box.get(), distances.data(), 3, nullptr, rings.data()) ==
                     TRUECURVE_OK);
  BOOST_TEST(std::abs(area_of(rings[0]) - 8) < 1e-4);
  BOOST_TEST((area_of(rings[1]) == 24 && area_of(rings[2]) == 0));
  for (truecurve_region*& ring : rings) truecurve_region_free(std::exchange(ring, nullptr));

  distances[1] = NAN;
  BOOST_TEST(fails(truecurve_offsets(box.get(), distances.data(), 3, nullptr, rings.data()),
                   TRUECURVE_INVALID_NUMBER, "distances[1]"));
  BOOST_TEST(rings[0] == nullptr);
  BOOST_TEST(fails(truecurve_offsets(box.get(), distances.data(), 1, nullptr, nullptr),
                   TRUECURVE_INVALID_ARGUMENT, "the output is NULL"));
  BOOST_TEST(truecurve_offsets(box.get(), nullptr, 0, nullptr, nullptr) == TRUECURVE_OK);
}

BOOST_AUTO_TEST_CASE(a_curve_is_stroked_in_its_style) {
  const Curve corner(truecurve_path, "M0 0H8V8");
  BOOST_TEST(std::abs(area_of(Region(truecurve_stroke, corner.get(), 2.0, nullptr).get()) - 32) <
             1e-4);
  const std::array dashes{1.0, 4.0};
  truecurve_stroke_style style{sizeof style, TRUECURVE_CAP_SQUARE, 0, 0, 0, dashes.data(), 2, -1};
  const Region dashed(truecurve_stroke, corner.get(), 1.0, &style);
  BOOST_TEST(truecurve_region_face_count(dashed.get()) >= 3U);
  truecurve_location at_start{};
  truecurve_region_contains(dashed.get(), {0.25, 0}, &at_start);
  truecurve_location in_cap{};
  truecurve_region_contains(dashed.get(), {0.75, 0}, &in_cap);
  BOOST_TEST((at_start == TRUECURVE_OUTSIDE && in_cap == TRUECURVE_INSIDE));

  truecurve_region* none = nullptr;
  const auto is_refused = [&](double width, const char* words) {
    return fails(truecurve_stroke(corner.get(), width, &style, &none), TRUECURVE_INVALID_ARGUMENT,
                 words);
  };
  BOOST_TEST(is_refused(0, "the width"));
  style.dashes = nullptr;
  BOOST_TEST(is_refused(1, "style->dashes is NULL"));
  style.join = 4;
  BOOST_TEST(is_refused(1, "4 is not a join"));
  style.size = 0;
  BOOST_TEST(is_refused(1, "style->size"));
}

BOOST_AUTO_TEST_CASE(curves_and_outlines_are_written_in_arcs) {
  const Curve arch(truecurve_path, "M0 0C0 4 6 4 6 0");
  const auto is_in_arcs = [](const Text& text) {
    const std::string d = text.get();
    return d.find('A') != std::string::npos && d.find('C') == std::string::npos;
  };
  BOOST_TEST(is_in_arcs(
      Text(truecurve_curve_to_path_data, Curve(truecurve_arcs, arch.get(), 0.01).get())));
  const Region dome(truecurve_region_new, arch.get(), TRUECURVE_NONZERO);
  truecurve_export_options options{sizeof options, 0, 0, 0, 0, 0.01};
  BOOST_TEST(is_in_arcs(Text(truecurve_region_export_path_data, dome.get(), &options, nullptr)));
  options.size = offsetof(truecurve_export_options, arcs);  // As an older program would give it.
  BOOST_TEST(!is_in_arcs(Text(truecurve_region_export_path_data, dome.get(), &options, nullptr)));
}

BOOST_AUTO_TEST_CASE(curves_divide_the_plane) {
  const Curve frame(truecurve_path, "M0 0H6V4H0Z M1 1H2V2H1Z");
  const Curve cut(truecurve_segment, P{4, -1}, P{4, 5});
  std::array<const truecurve_curve*, 2> curves{cut.get(), frame.get()};
  const std::array<int, 2> rules{TRUECURVE_NONZERO, TRUECURVE_EVENODD};
  using Faces = Owned<truecurve_faces, truecurve_faces_free>;
  const Faces faces(truecurve_divide, curves.data(), rules.data(), 2U);
  std::string found;
  const size_t* inside = nullptr;
  size_t count = 0;
  for (size_t i = 0; i < truecurve_faces_count(faces.get()); ++i) {
    found +=
        std::to_string(std::lround(area_of(Region(truecurve_faces_region, faces.get(), i).get())));
    BOOST_TEST_REQUIRE(truecurve_faces_inside(faces.get(), i, &count, &inside) == TRUECURVE_OK);
    for (const size_t curve : std::span(inside, count)) found += " in " + std::to_string(curve);
    found += ';';
  }
  BOOST_TEST(found == "15 in 1;8 in 1;1;");
  BOOST_TEST(fails(truecurve_faces_inside(faces.get(), 3, &count, &inside),
                   TRUECURVE_INVALID_ARGUMENT, "no item 3"));
  BOOST_TEST(truecurve_faces_count(Faces(truecurve_divide, nullptr, nullptr, 0U).get()) == 0U);
  curves[1] = nullptr;
  truecurve_faces* none = nullptr;
  BOOST_TEST(fails(truecurve_divide(curves.data(), nullptr, 2, &none), TRUECURVE_INVALID_ARGUMENT,
                   "curves[1] is NULL"));
}

BOOST_AUTO_TEST_CASE(the_protocol_is_answered_in_any_rounding_mode) {
  const char* line =
      R"({"op":"nearest","a":{"type":"segment","points":[[0.1,0],[0.1,1]]},"point":[0,0]})";
  for (const int mode : {FE_DOWNWARD, FE_TONEAREST}) {
    std::fesetround(mode);
    BOOST_TEST(std::string(Text(truecurve_query, line).get()).starts_with(R"({"distance":0.1,)"));
    BOOST_TEST(std::fegetround() == mode);
  }
  const Text verdict(truecurve_check,
                     R"({"op":"roots","coefficients":[-4,0,1],"claim":{"roots":[2,-2]}})");
  BOOST_TEST(std::string(verdict.get()).starts_with(R"({"verdict":"agrees")"));

  char* answer = nullptr;
  BOOST_TEST(fails(truecurve_query("{", &answer), TRUECURVE_SYNTAX, "line 1"));
  BOOST_TEST(std::string(answer).starts_with(R"({"error":)"));
  truecurve_string_free(answer);
}

BOOST_AUTO_TEST_CASE(bad_arguments_give_a_status_and_leave_the_output) {
  truecurve_curve* curve = nullptr;
  const P point{0, 0};
  BOOST_TEST(fails(truecurve_circle({0, 0}, -1, &curve), TRUECURVE_INVALID_CURVE, "radius"));
  BOOST_TEST(fails(truecurve_segment({NAN, 0}, {1, 1}, &curve), TRUECURVE_INVALID_NUMBER, "NaN"));
  BOOST_TEST(fails(truecurve_path("M0 0L", &curve), TRUECURVE_SYNTAX, "5"));
  BOOST_TEST(fails(truecurve_path(nullptr, &curve), TRUECURVE_INVALID_ARGUMENT, "d is NULL"));
  BOOST_TEST(fails(truecurve_bezier(&point, nullptr, SIZE_MAX, &curve), TRUECURVE_LIMIT_EXCEEDED,
                   "2 to 11"));
  BOOST_TEST(
      fails(truecurve_circle({0, 0}, 1, nullptr), TRUECURVE_INVALID_ARGUMENT, "output is NULL"));
  BOOST_TEST(curve == nullptr);
  BOOST_TEST(truecurve_intersections_point_count(nullptr) == 0U);
  BOOST_TEST(std::string(truecurve_status_message(TRUECURVE_SYNTAX)) == "syntax error");
  BOOST_TEST(std::string(truecurve_version()).find('.') != std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_control_stops_the_calls_of_the_thread_that_uses_it) {
  using Control = Owned<truecurve_control, truecurve_control_free>;
  const auto find_a_root = [] {
    char* answer = nullptr;
    const truecurve_status status =
        truecurve_query(R"({"op":"roots","coefficients":[-2,0,0,1]})", &answer);
    truecurve_string_free(answer);
    return status;
  };
  const Control control(truecurve_control_new, 0.0, 0U, nullptr, nullptr);
  truecurve_control_use(control.get());
  BOOST_TEST(find_a_root() == TRUECURVE_OK);
  truecurve_control_cancel(control.get());
  BOOST_TEST(fails(find_a_root(), TRUECURVE_CANCELLED, "cancelled"));
  truecurve_control_use(Control(truecurve_control_new, 1e-9, 0U, nullptr, nullptr).get());
  BOOST_TEST(fails(find_a_root(), TRUECURVE_CANCELLED, "time limit"));
  truecurve_control_use(nullptr);
  BOOST_TEST(find_a_root() == TRUECURVE_OK);

  truecurve_control* none = nullptr;
  BOOST_TEST(fails(truecurve_control_new(-1, 0, nullptr, nullptr, &none),
                   TRUECURVE_INVALID_ARGUMENT, "timeout_seconds"));
}

BOOST_AUTO_TEST_CASE(a_progress_callback_stops_a_call) {
  // Each segment of the zigzag crosses all the segments of its mirror image.
  std::string a = "M0 0";
  std::string b = a;
  for (int i = 1; i < 20'000; ++i) {
    const std::string across = i % 2 == 0 ? "-1" : "20001";
    a += "L" + across + " " + std::to_string(i);
    b += "L" + std::to_string(i) + " " + across;
  }
  const Curve first(truecurve_path, a.c_str());
  const Curve second(truecurve_path, b.c_str());
  int calls = 0;
  const truecurve_progress stop_at_second = [](double /*share*/, void* count) {
    return ++*static_cast<int*>(count) == 2 ? 1 : 0;
  };
  truecurve_control_use(Owned<truecurve_control, truecurve_control_free>(truecurve_control_new, 0.0,
                                                                         0U, stop_at_second, &calls)
                            .get());
  truecurve_intersections* hits = nullptr;
  BOOST_TEST(fails(truecurve_intersect(first.get(), second.get(), &hits), TRUECURVE_CANCELLED,
                   "callback"));
  truecurve_control_use(nullptr);
  BOOST_TEST((calls == 2 && hits == nullptr));
}

BOOST_AUTO_TEST_CASE(polygons_go_in_and_come_out_as_arrays) {
  const std::array<double, 14> coordinates{0, 0, 9, 0, 9, 9, 0, 9, 1, 1, 2, 1, 1, 2};
  const std::array<size_t, 3> offsets{0, 4, 7};
  const Curve rings(truecurve_polygon_path, coordinates.data(), 7U, offsets.data(), 2U);
  const Region plate(truecurve_region_new, rings.get(), TRUECURVE_EVENODD);
  const Owned<truecurve_polygons, truecurve_polygons_free> found(truecurve_region_to_polygons,
                                                                 plate.get(), 0.0);
  BOOST_TEST_REQUIRE((found->face_count == 1 && found->ring_count == 2 && found->point_count == 9));
  BOOST_TEST((found->face_offsets[1] == 2 && found->ring_offsets[1] == 5));
  const Curve again(truecurve_polygon_path, found->coordinates, 9U, found->ring_offsets, 2U);
  int equal = 0;
  truecurve_region_equals(
      plate.get(), Region(truecurve_region_new, again.get(), TRUECURVE_NONZERO).get(), &equal);
  BOOST_TEST(equal == 1);

  truecurve_curve* none = nullptr;
  BOOST_TEST(fails(truecurve_polygon_path(nullptr, 3, nullptr, 0, &none),
                   TRUECURVE_INVALID_ARGUMENT, "NULL"));
  BOOST_TEST(fails(truecurve_polygon_path(coordinates.data(), 6, offsets.data(), 2, &none),
                   TRUECURVE_INVALID_ARGUMENT, "offsets"));
}

BOOST_AUTO_TEST_CASE(edges_tell_where_they_came_from) {
  const Region plate(truecurve_region_new, Curve(truecurve_path, "M0 0H9V9H0Z").get(),
                     TRUECURVE_NONZERO);
  const Region cutter(truecurve_region_new, Curve(truecurve_path, "M20 0h1v1zM1 1H2V2Z").get(),
                      TRUECURVE_NONZERO);
  const Region part(truecurve_combine, TRUECURVE_DIFFERENCE, plate.get(), cutter.get());
  size_t count = 0;
  const Owned<truecurve_edge, truecurve_edges_free> edges(truecurve_region_edges, part.get(),
                                                          &count);
  BOOST_TEST_REQUIRE(count == 7U);
  for (const truecurve_edge& edge : std::span(edges.get(), count)) {
    const size_t is_cut = edge.start.x == 1 || edge.start.x == 2 ? 1 : 0;
    BOOST_TEST((edge.face == 0 && edge.contour == is_cut && edge.operand == is_cut &&
                edge.subpath == is_cut));
    if (edge.start.x == edge.end.x && edge.start.x > 0) BOOST_TEST(edge.piece == 1U);
  }
  truecurve_edge* none = nullptr;
  BOOST_TEST(fails(truecurve_region_edges(part.get(), nullptr, &none), TRUECURVE_INVALID_ARGUMENT,
                   "count"));
}

BOOST_AUTO_TEST_CASE(a_control_limits_the_vertices) {
  const Curve bow(truecurve_path, "M0 0L2 2V0L0 2Z");
  truecurve_control_use(Owned<truecurve_control, truecurve_control_free>(truecurve_control_new, 0.0,
                                                                         4U, nullptr, nullptr)
                            .get());
  truecurve_region* none = nullptr;
  BOOST_TEST(fails(truecurve_region_new(bow.get(), TRUECURVE_NONZERO, &none),
                   TRUECURVE_LIMIT_EXCEEDED, "more than 4 vertices"));
  truecurve_control_use(nullptr);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
