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
                   const std::vector<Contender>& peers,
                   const Contender& ours = truecurve_proved()) {
  const auto inputs = std::make_shared<const std::vector<Input>>(std::move(list));
  const auto run_of = [&](const Contender& contender) -> Run {
    return
        [inputs, solve = contender.*operation](std::span<const std::size_t> cases, Answer& answer) {
          for (const std::size_t i : cases) {
            answer.values.clear();
            solve((*inputs)[i], answer);
          }
        };
  };
  Contest contest;
  contest.count = inputs->size();
  contest.ours.contender = ours;
  contest.ours.run = run_of(ours);
  contest.reference = run_of(truecurve_reference());
  contest.judge = judge;
  contest.size_of = [inputs](std::size_t i) { return size_of((*inputs)[i]); };
  for (const Contender& peer : peers) {
    if (peer.*operation != nullptr) contest.peers.push_back({peer, run_of(peer)});
  }
  return contest;
}

template <class Input>
NamedContest seeded(std::string_view name, std::string_view usual_peer,
                    std::vector<Input> (*generate)(std::size_t),
                    Solver<Input>* Contender::* operation, Judge* judge = judge_points,
                    Contender (*ours)() = truecurve_proved) {
  return {name, usual_peer, [=](const Setup& setup) {
            std::vector<Contender> peers = setup.peers;
            if (setup.quick && usual_peer != "cgal")
              std::erase_if(peers, std::mem_fn(&Contender::is_exact));
            return contest_on(generate(setup.quick ? stream_length / 4 : stream_length), operation,
                              judge, peers, ours());
          }};
}

Contest icon_contest(const Setup& setup) {
  Contest contest = contest_on(icon_pairs(setup.icon_directory, setup.quick ? 100 : 1000),
                               &Contender::unite, judge_outline, setup.peers);
  contest.runs_whole_list = true;
  return contest;
}

}  // namespace

std::span<const NamedContest> all_contests() {
  static const std::vector<NamedContest> contests{
      seeded("random", "lib2geom", random_pairs, &Contender::cubics),
      seeded("random_rounded", "lib2geom", random_pairs, &Contender::cubics, judge_points,
             truecurve_rounded),
      seeded("drawing", "lib2geom", drawing_pairs, &Contender::cubics),
      seeded("joined", "lib2geom", joined_pairs, &Contender::cubics),
      seeded("tangent", "cgal", tangent_pairs, &Contender::cubics),
      seeded("near_tangent", "cgal", near_tangent_pairs, &Contender::cubics),
      seeded("near_overlap", "cgal", near_overlap_pairs, &Contender::cubics),
      seeded("nearest", "kurbo", nearest_queries, &Contender::nearest, judge_nearest),
      seeded("nearest_ties", "kurbo", nearest_tie_queries, &Contender::nearest, judge_nearest),
      seeded("line_cubic", "kurbo", line_cubic_pairs, &Contender::line_cubic),
      seeded("conics", "lib2geom", conic_pairs, &Contender::conics),
      seeded("degree_10", "lib2geom", degree_10_pairs, &Contender::degree_10),
      seeded("mixed_exponents", "lib2geom", mixed_exponent_pairs, &Contender::cubics),
      {"boolean_icons", "skia", icon_contest}};
  return contests;
}

}  // namespace truecurve::bench
