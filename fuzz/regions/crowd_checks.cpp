#include <algorithm>
#include <tuple>

#include "fuzz/regions/checks.hpp"
#include "fuzz/support/harness.hpp"
#include "fuzz/support/kernel_curve.hpp"
#include "kernel/intersect/assembly.hpp"

namespace truecurve::fuzz {
namespace {

using Subpaths = std::vector<std::vector<Curve>>;

/// A cubic for each arc. A border is the same curve from either side.
std::vector<RawCurve> with_cubics(std::vector<RawCurve> pieces) {
  for (RawCurve& piece : pieces) {
    if (const auto* arc = std::get_if<RawBulgeArc>(&piece)) {
      const auto [from, to, bulge] = *arc;
      const Vec out = Vec{to.y - from.y, from.x - to.x} * (bulge * 3 / 4);
      piece = RawBezier{{from, from + out, to + out, to}};
    }
  }
  return pieces;
}

/// `self_intersect` sweeps. Here every pair of spans is solved instead.
void check_self_contacts(const Path& path) {
  const detail::QueryContext context({});
  const detail::Spans spans(path);
  detail::Assembly assembly(path, path, Stage::filter);
  for (detail::SpanIndex a = 0; a < spans.size(); ++a) {
    assembly.solve_within(a);
    spans.for_each_near(spans.box(a), [&](detail::SpanIndex b) {
      if (spans.links(a).piece < spans.links(b).piece) assembly.solve_spans(a, b);
    });
  }
  SelfIntersections expected;
  assembly.finish(expected.points, expected.overlaps);
  const SelfIntersections found = self_intersect(path);
  const auto name = [](const Contact& at) {
    return std::tuple(at.a_piece(), at.b_piece(), at.kind());
  };
  require(std::ranges::equal(found.points, expected.points, {}, name, name) &&
              found.overlaps.size() == expected.overlaps.size(),
          "the sweep to find every contact of the path with itself");
}

void check_clip(const Region& region, const Vec& from, const Vec& to) {
  const Segment segment(to_kernel(from), to_kernel(to));
  for (const Keep keep : {Keep::inside, Keep::outside}) {
    std::vector<Edge> edges;
    for (const Contour& part : clip(segment, region, keep)) edges.push_back(part.edges().at(0));
    for (int step = 1; step < 23; step += 3) {
      const mpq_class along = mpq_class(step) / 23;
      const double s = step / 23.0;
      const auto ends_here = [s](const Edge& e) { return e.from.s() == s || e.to.s() == s; };
      const auto holds = [s](const Edge& e) { return e.from.s() < s && s < e.to.s(); };
      const Location location = region.contains(to_kernel(from + (to - from) * along));
      require(std::ranges::any_of(edges, ends_here) ||
                  std::ranges::any_of(edges, holds) ==
                      ((location == Location::outside) == (keep == Keep::outside)),
              "a clip to keep the points that it should");
    }
  }
}

void check_one_pass(const Region& region, const Subpaths& subpaths, FillRule rule,
                    const std::vector<referee::RationalPoint>& samples) {
  const Path path(subpaths);
  Region in_steps;
  std::vector<Region> parts;
  for (const auto& subpath : subpaths) {
    parts.emplace_back(Path({subpath}), rule);
    if (rule == FillRule::evenodd) in_steps = in_steps ^ parts.back();
  }
  // Cubics may make an outline cross itself, and then windings of -1 cancel in the whole path.
  if (rule == FillRule::evenodd) {
    require(region == in_steps && region.area() == in_steps.area(), "the same region in steps");
  } else {
    require((region - unite(parts)).empty(), "the union to hold what the path fills");
  }
  for (const auto& [x, y] : samples) {
    const Point point = to_kernel(Vec{x, y});
    const Location expected = contains(path, point, rule).location;
    require(expected == Location::boundary || region.contains(point) == expected,
            "a point to be in the region as it is in the outline");
  }
  const Path written = region.to_path();
  const SelfIntersections contacts = self_intersect(written);
  const auto crosses = [](const Contact& at) { return at.kind() == ContactKind::cross; };
  require(contacts.overlaps.empty() && std::ranges::none_of(contacts.points, crosses),
          "the export not to cross or overlap itself");
}

}  // namespace

void run_crowd(Choices& choices) {
  const FillRule rule = choices.one_in(2) ? FillRule::evenodd : FillRule::nonzero;
  const bool has_cubics = choices.one_in(3);
  const std::vector<SimpleOutline> crowd = draw_crowd(choices);
  const Vec from = draw_point(choices);
  const Vec to = draw_point(choices);
  if (crowd.empty() || from == to || !is_new(choices.fingerprint())) return;

  using enum referee::SetStep::Operation;
  std::vector<referee::SetStep> steps;
  Subpaths subpaths;
  std::string text;
  for (const SimpleOutline& outline : crowd) {
    steps.push_back({rule == FillRule::evenodd ? exclusive_or : unite, outline});
    const auto pieces = has_cubics ? with_cubics(pieces_of(outline)) : pieces_of(outline);
    subpaths.push_back(kernel_pieces(pieces));
    text += (text.empty() ? "" : ",") + subpath_json(pieces);
  }
  const auto describe = [&] {
    return R"({"type":"path","fill_rule":")" +
           std::string(rule == FillRule::evenodd ? "evenodd" : "nonzero") + R"(","subpaths":[)" +
           text + "]}\nclipping, and divided by, " + subpath_json({RawBezier{{from, to}}});
  };
  check_case(describe, [&] {
    const std::vector<referee::RationalPoint> samples = sample_points(choices);
    const Path path(subpaths);
    const Region region(path, rule);
    if (!has_cubics) check_against_cgal(region, steps, samples);
    check_one_pass(region, subpaths, rule, samples);
    check_self_contacts(path);
    check_clip(region, from, to);
    // It takes as long as all the other checks.
    if (choices.fingerprint() % 4 == 0)
      check_divide(subpaths, Segment(to_kernel(from), to_kernel(to)), rule);
  });
  tally(has_cubics ? "crowds of cubics checked" : "crowds compared with CGAL");
}

}  // namespace truecurve::fuzz
