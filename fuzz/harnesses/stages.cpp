// The kernel against itself: the filter against the later stages, and a query against its images.
#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <tuple>

#include "fuzz/support/harness.hpp"
#include "fuzz/support/instruction_sets.hpp"
#include "fuzz/support/kernel_curve.hpp"
#include "kernel/intersect/assembly.hpp"
#include "tools/generators/bezier_algebra.hpp"
#include "tools/generators/plain_pairs.hpp"
#include "tools/generators/protocol_text.hpp"

namespace truecurve::fuzz {
namespace {

/// A double by its bits, so that the sign of a zero counts.
using Bits = std::uint64_t;
Bits bits_of(double value) { return std::bit_cast<Bits>(value); }

struct Place {
  std::size_t piece = 0;
  Bits parameter = 0;
  auto operator<=>(const Place&) const = default;
};

struct Hit {
  Place on_a;
  Place on_b;
  std::array<Bits, 2> point;
  ContactKind kind;
  std::optional<int> multiplicity;
  auto operator<=>(const Hit&) const = default;
};

struct Stretch {
  std::array<Place, 2> on_a;
  std::array<Place, 2> on_b;
  bool same_direction;
  auto operator<=>(const Stretch&) const = default;
};

/// Everything that an answer says, but for its stage.
struct Answer {
  std::vector<Hit> hits;
  std::vector<Stretch> stretches;

  Answer() = default;
  explicit Answer(const Intersections& found) {
    for (const Contact& contact : found.points()) add(contact);
    for (const Overlap& overlap : found.overlaps()) {
      const auto places = [](std::size_t piece, const std::array<double, 2>& ends) {
        return std::array<Place, 2>{{{piece, bits_of(ends[0])}, {piece, bits_of(ends[1])}}};
      };
      stretches.push_back({places(overlap.a_piece(), overlap.s()),
                           places(overlap.b_piece(), overlap.t()), overlap.same_direction()});
    }
  }

  void add(const Contact& contact) {
    const auto encloses = [](const Enclosure& bounds, double value) {
      return bounds.lower <= value && value <= bounds.upper;
    };
    require(encloses(contact.s_enclosure(), contact.s()) &&
                encloses(contact.t_enclosure(), contact.t()),
            "each enclosure to hold its parameter");
    hits.push_back({{contact.a_piece(), bits_of(contact.s())},
                    {contact.b_piece(), bits_of(contact.t())},
                    {bits_of(contact.point().x), bits_of(contact.point().y)},
                    contact.kind(),
                    contact.multiplicity()});
  }

  Answer& sort() {
    std::ranges::sort(hits);
    std::ranges::sort(stretches);
    return *this;
  }

  bool operator==(const Answer&) const = default;
};

/// A query with its answer, and the checks of other queries against it.
class Original {
 public:
  explicit Original(const CurvePair& pair) : pair_(&pair) {}

  /// Returns the stage that settled the query.
  Stage check_stages(Choices& choices) {
    Stage settled{};
    check_case([&] { return query(); }, [&] { settled = compare_stages(choices); });
    tally("pairs compared");
    tally(std::array{
        "pairs of the filter, against a later stage",
        "pairs of the interval stage, against the exact one",
        "pairs of the exact stage, against it without shortcuts"}[static_cast<int>(settled)]);
    return settled;
  }

  void check_swap() const {
    Answer expected = answer_;
    for (Hit& hit : expected.hits) std::swap(hit.on_a, hit.on_b);
    for (Stretch& stretch : expected.stretches) {
      std::swap(stretch.on_a, stretch.on_b);
      if (stretch.same_direction) continue;
      std::ranges::reverse(stretch.on_a);
      std::ranges::reverse(stretch.on_b);
    }
    check_image(pair_->b, pair_->a, [&] {
      require(Answer(intersect(curves_[1], curves_[0])).sort() == expected.sort(),
              "the same answer with the curves swapped");
    });
    tally("swaps");
  }

  void check_reversal(bool by_kernel) const {
    const std::optional<RawCurve> backwards = reversed(pair_->a);
    if (!backwards) return;
    const auto along_b = [](Answer answer, bool flip) {
      for (Hit& hit : answer.hits) hit.on_a = {};
      for (Stretch& stretch : answer.stretches) {
        stretch.on_a = {};
        if (!flip) continue;
        std::ranges::reverse(stretch.on_b);
        stretch.same_direction = !stretch.same_direction;
      }
      return answer.sort();
    };
    check_image(*backwards, pair_->b, [&] {
      const Curve a = by_kernel ? curves_[0].reversed() : to_kernel(*backwards);
      require(along_b(Answer(intersect(a, curves_[1])), true) == along_b(answer_, false),
              by_kernel ? "the same answer after Curve::reversed" : "the same answer backwards");
    });
    tally("reversals");
  }

  void check_map(Frame map, bool by_kernel) const {
    if (!can_map(pair_->a, map) || !can_map(pair_->b, map)) map = {map.origin, {3, 0}, {0, 3}};
    const RawCurve a = mapped(pair_->a, map);
    const RawCurve b = mapped(pair_->b, map);
    const auto parameters = [](Answer answer) {
      for (Hit& hit : answer.hits) hit.point = {};
      return answer;
    };
    check_image(a, b, [&] {
      const Intersections image = by_kernel ? intersect(curves_[0].transformed(to_kernel(map)),
                                                        curves_[1].transformed(to_kernel(map)))
                                            : intersect(to_kernel(a), to_kernel(b));
      require(parameters(Answer(image)) == parameters(answer_),
              by_kernel ? "the same parameters after Curve::transformed"
                        : "the same parameters after an affine map");
    });
    tally("affine maps");
  }

  /// The halves of `a` have its contacts between them, and both have any at the cut.
  void check_split(const mpq_class& cut) const {
    const auto* whole = std::get_if<RawBezier>(&pair_->a);
    if (whole == nullptr || whole->extent != Extent::bounded || whole->is_point()) return;
    if (cut == 0 || cut == 1) return;
    const std::array<RawCurve, 2> halves{part_of(*whole, 0, cut), part_of(*whole, cut, 1)};
    const auto along_b = [](Answer answer) {
      for (Hit& hit : answer.hits)
        std::tie(hit.on_a, hit.kind) = std::tuple(Place{}, ContactKind{});
      return answer.sort();
    };
    const auto reproducer = [&] {
      return query() + '\n' + intersect_query(halves[0], pair_->b) + '\n' +
             intersect_query(halves[1], pair_->b);
    };
    check_case(reproducer, [&] {
      Answer joined(intersect(to_kernel(halves[0]), curves_[1]));
      const Intersections second = intersect(to_kernel(halves[1]), curves_[1]);
      const bool overlaps = !joined.stretches.empty() || !second.overlaps().empty();
      require(overlaps != answer_.stretches.empty(), "the halves to overlap if the whole does");
      if (overlaps) return;
      for (const Contact& contact : second.points()) {
        if (contact.s() != 0 || contact.exact_s().to_decimal(1) != "0") joined.add(contact);
      }
      require(along_b(joined) == along_b(answer_), "the same contacts on the two halves");
    });
    tally("splits");
  }

 private:
  Stage compare_stages(Choices& choices) {
    curves_ = {to_kernel(pair_->a), to_kernel(pair_->b)};
    const Intersections found = intersect(curves_[0], curves_[1]);
    answer_ = Answer(found);
    require(instruction_sets_agree(curves_[0], curves_[1]),
            "the same bounds from every instruction set");
    with_other_instruction_sets([&] {
      const Intersections again = intersect(curves_[0], curves_[1]);
      require(again.stage() == found.stage() && Answer(again) == answer_,
              "the same answer from every instruction set");
    });
    const bool exact = found.stage() != Stage::filter || choices.one_in(2);
    const Options later{exact ? Stage::exact : Stage::interval};
    require(
        answer_ == Answer(detail::intersect_without_pruning(curves_[0], curves_[1], later)),
        exact ? "the same answer from the exact stage" : "the same answer from the interval stage");
    return found.stage();
  }

  [[nodiscard]] std::string query() const { return intersect_query(pair_->a, pair_->b); }

  void check_image(const RawCurve& a, const RawCurve& b, const std::function<void()>& check) const {
    check_case([&] { return query() + '\n' + intersect_query(a, b); }, check);
  }

  const CurvePair* pair_;
  std::vector<Curve> curves_;
  Answer answer_;
};

Budget draw_budget(Choices& choices) {
  if (choices.by_lot(2000)) return {.max_degree = 10, .spread = 20, .rounded = true};
  if (choices.by_lot(500)) return {.spread = 1100, .compound = false};
  if (choices.by_lot(200)) return {.max_degree = 5, .rounded = true};
  return {.max_degree = choices.by_lot(2) ? 3 : 2,
          .compound = choices.by_lot(16),
          .perturbed = !choices.by_lot(6)};
}

}  // namespace

void run_harness(std::span<const std::uint8_t> input) {
  auto [is_plain, choices] = PairInput(input);
  const Budget budget = draw_budget(choices);
  const CurvePair pair = is_plain ? draw_plain_pair(choices) : draw_pair(choices, budget);
  if (!is_new(choices.fingerprint())) return;
  Original original(pair);
  // No later stage checks the exact one, so its answers always go on to a relation.
  if (original.check_stages(choices) != Stage::exact && !choices.by_lot(16)) return;
  const int relation = choices.between(0, 5);
  if (relation == 0) {
    original.check_swap();
  } else if (relation <= 2) {
    original.check_reversal(relation == 2);
  } else if (relation <= 4) {
    original.check_map(CurveGenerator(choices, budget).frame(), relation == 4);
  } else {
    original.check_split(draw_parameter(choices));
  }
}

}  // namespace truecurve::fuzz
