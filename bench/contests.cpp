#include "bench/contests.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

namespace truecurve::bench {
namespace {

double largest(std::span<const double> coordinates) {
  return std::abs(std::ranges::max(coordinates, {}, [](double value) { return std::abs(value); }));
}

template <std::size_t DegreeA, std::size_t DegreeB>
double size_of(const BezierPair<DegreeA, DegreeB>& pair) {
  return std::max(largest(pair.a), largest(pair.b));
}
double size_of(const CubicAndPoint& query) { return largest(query.curve); }
double size_of(const ConicPair& /*pair*/) { return 1; }
double size_of(const IconPair& /*pair*/) { return icon_side; }

template <class Input>
Contest contest_on(std::vector<Input> list, Solver<Input>* Contender::* operation, Judge* judge,
                   const std::vector<Contender>& peers, Coordinates coordinates) {
  const auto inputs = std::make_shared<const std::vector<Input>>(std::move(list));
  Contest contest;
  contest.count = inputs->size();
  contest.ours = truecurve_runs(inputs, coordinates);
  contest.judge = judge;
  contest.size_of = [inputs](std::size_t i) { return size_of((*inputs)[i]); };
  for (const Contender& peer : peers) {
    // Given the nearest doubles, an exact peer would answer another question.
    if (peer.*operation == nullptr || (peer.is_exact && coordinates == Coordinates::decimals))
      continue;
    contest.peers.push_back({peer, run_on(inputs, peer.*operation)});
  }
  return contest;
}

template <class Input>
using Generator = std::vector<Input>(std::size_t);

/// What a family of workloads asks, and whom it is compared with.
template <class Input>
struct Question {
  Solver<Input>* Contender::* operation;
  std::string_view usual_peer;
  Judge* judge = judge_points;

  [[nodiscard]] NamedContest on(std::string_view name, std::optional<double> floor,
                                Generator<Input>* generate) const {
    const Coordinates coordinates =
        name.ends_with("_decimal") ? Coordinates::decimals : Coordinates::doubles;
    return {name, usual_peer, floor, [question = *this, generate, coordinates](const Setup& setup) {
              return contest_on(generate(setup.quick ? stream_length / 4 : stream_length),
                                question.operation, question.judge, setup.peers, coordinates);
            }};
  }
};

constexpr Question<CubicPair> cubics{&Contender::cubics, "lib2geom"};
constexpr Question<CubicAndPoint> nearest{&Contender::nearest, "kurbo", judge_nearest};
constexpr Question<SegmentAndCubic> line_cubic{&Contender::line_cubic, "kurbo"};
constexpr Question<ConicPair> conics{&Contender::conics, "lib2geom"};
constexpr Question<Degree10Pair> degree_10{&Contender::degree_10, "lib2geom"};

Contest icon_contest(const Setup& setup) {
  Contest contest = contest_on(icon_pairs(setup.icon_directory, setup.quick ? 100 : 1000),
                               &Contender::unite, judge_outline, setup.peers, Coordinates::doubles);
  contest.runs_whole_list = true;
  return contest;
}

}  // namespace

std::span<const NamedContest> all_contests() {
  static const std::vector<NamedContest> contests{
      cubics.on("random", 8, random_pairs),
      cubics.on("random_decimal", 8, decimal_random_pairs),
      cubics.on("drawing", 2.5, drawing_pairs),
      cubics.on("drawing_decimal", 2.5, decimal_drawing_pairs),
      cubics.on("joined", 3, joined_pairs),
      cubics.on("joined_decimal", 3, decimal_joined_pairs),
      cubics.on("lattice", 2, lattice_pairs),
      cubics.on("lattice_decimal", 2, decimal_lattice_pairs),
      cubics.on("tangent", 0.8, tangent_pairs),
      cubics.on("tangent_decimal", 0.8, decimal_tangent_pairs),
      cubics.on("near_tangent", 1.5, near_tangent_pairs),
      cubics.on("near_tangent_decimal", 1.5, decimal_near_tangent_pairs),
      cubics.on("near_overlap", 1, near_overlap_pairs),
      cubics.on("near_overlap_decimal", 1, decimal_near_overlap_pairs),
      cubics.on("overlap", 3, overlap_pairs),
      cubics.on("overlap_decimal", 3, decimal_overlap_pairs),
      nearest.on("nearest", 1.2, nearest_queries),
      nearest.on("nearest_decimal", 1.2, decimal_nearest_queries),
      nearest.on("nearest_ties", 0.2, nearest_tie_queries),
      nearest.on("nearest_ties_decimal", 0.2, decimal_nearest_tie_queries),
      line_cubic.on("line_cubic", 1, line_cubic_pairs),
      line_cubic.on("line_cubic_decimal", 1, decimal_line_cubic_pairs),
      conics.on("conics", std::nullopt, conic_pairs),
      degree_10.on("degree_10", std::nullopt, degree_10_pairs),
      cubics.on("mixed_exponents", 0.05, mixed_exponent_pairs),
      {"boolean_icons", "skia", std::nullopt, icon_contest}};
  return contests;
}

}  // namespace truecurve::bench
