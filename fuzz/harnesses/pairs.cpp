// Intersections against the referee: every count, parameter, point, kind and multiplicity.
#include <algorithm>
#include <array>
#include <bit>
#include <limits>

#include "fuzz/referee/intersections.hpp"
#include "fuzz/support/harness.hpp"
#include "fuzz/support/instruction_sets.hpp"
#include "fuzz/support/kernel_curve.hpp"
#include "fuzz/support/verdicts.hpp"
#include "tools/generators/plain_pairs.hpp"
#include "tools/generators/protocol_text.hpp"

namespace truecurve::fuzz {
namespace {

using referee::Outline;

void check_contact(const Outline& a, const Outline& b, const referee::Contact& truth,
                   const Contact& contact, bool exact_point) {
  constexpr std::array kinds{ContactKind::cross, ContactKind::touch, ContactKind::end};
  const referee::Span& on_a = a[truth.where.on_a.span];
  const referee::Span& on_b = b[truth.where.on_b.span];
  const referee::Root& s = truth.where.on_a.at;
  const referee::Root& t = truth.where.on_b.at;
  require(contact.a_piece() == on_a.piece && contact.b_piece() == on_b.piece, "the true pieces");
  require(parameter_rounds_to(on_a, s, contact.s()), "s to be correctly rounded");
  require(parameter_rounds_to(on_b, t, contact.t()), "t to be correctly rounded");
  require(rounds_to({on_a.x, s}, contact.point().x), "x to be correctly rounded");
  require(rounds_to({on_a.y, s}, contact.point().y), "y to be correctly rounded");
  require(parameter_is_exactly(on_a, s, contact.exact_s()), "the true exact s");
  require(parameter_is_exactly(on_b, t, contact.exact_t()), "the true exact t");
  require(contact.multiplicity() == truth.multiplicity,
          "multiplicity " + (truth.multiplicity ? std::to_string(*truth.multiplicity) : "null"));
  require(contact.kind() == kinds[static_cast<int>(truth.kind)], "the true kind");
  if (exact_point) {
    require(is_exactly({on_a.x, s}, contact.exact_x().to_algebraic().value()) &&
                is_exactly({on_a.y, s}, contact.exact_y().to_algebraic().value()),
            "the true exact point");
  }
  tally("contacts");
  if (truth.multiplicity > 1) tally("contacts of multiplicity above 1");
}

/// One parameter at one end of an overlap. `is_last` is in that curve's own direction.
bool is_overlap_end(const Outline& outline, const referee::Place* truth, bool is_last,
                    std::size_t piece, const Real& claimed) {
  if (truth == nullptr) {
    return claimed.to_double() == (is_last ? 1 : -1) * std::numeric_limits<double>::infinity() &&
           !claimed.to_algebraic();
  }
  const referee::Span& span = outline[truth->span];
  const bool is_greatest = span.turning && span.turning->increasing == is_last;
  return piece == span.piece &&
         parameter_rounds_to(span, truth->at, claimed.to_double(), is_greatest) &&
         parameter_is_exactly(span, truth->at, claimed);
}

bool is_overlap(const Outline& a, const Outline& b, const referee::Overlap& truth,
                const Overlap& overlap) {
  const auto has_end = [&](const std::optional<referee::Meeting>& end, int index) {
    const bool is_last = index == 1;
    return is_overlap_end(a, end ? &end->on_a : nullptr, is_last, overlap.a_piece(),
                          overlap.exact_s()[index]) &&
           is_overlap_end(b, end ? &end->on_b : nullptr, is_last == truth.same_direction,
                          overlap.b_piece(), overlap.exact_t()[index]);
  };
  return overlap.same_direction() == truth.same_direction && has_end(truth.from, 0) &&
         has_end(truth.to, 1);
}

/// Every value that a user reads without asking for exact ones, with doubles by their bits.
std::vector<std::uint64_t> rounded_answer(const Intersections& found) {
  std::vector<std::uint64_t> words{found.points().size()};
  const auto add = [&](std::initializer_list<double> values) {
    for (const double value : values) words.push_back(std::bit_cast<std::uint64_t>(value));
  };
  for (const Contact& contact : found.points()) {
    add({contact.s(), contact.t(), contact.point().x, contact.point().y,
         static_cast<double>(contact.kind()), 1.0 * contact.multiplicity().value_or(0)});
    words.insert(words.end(), {contact.a_piece(), contact.b_piece()});
  }
  for (const Overlap& overlap : found.overlaps()) {
    add({overlap.s()[0], overlap.s()[1], overlap.t()[0], overlap.t()[1],
         overlap.same_direction() ? 1.0 : -1.0});
    words.insert(words.end(), {overlap.a_piece(), overlap.b_piece()});
  }
  return words;
}

void check_pair(const CurvePair& pair, Stage from_stage, bool exact_points) {
  const std::array curves{to_kernel(pair.a), to_kernel(pair.b)};
  const Intersections found = intersect(curves[0], curves[1], {from_stage});
  // The referee's verdict on `found` then holds for the whole cascade, on every instruction set.
  const auto check_cascade = [&, expected = rounded_answer(found)] {
    require(rounded_answer(intersect(curves[0], curves[1])) == expected,
            "the same answer from the whole cascade, on every instruction set");
  };
  check_cascade();
  with_other_instruction_sets(check_cascade);
  const Outline a = referee::outline_of(pair.a);
  const Outline b = referee::outline_of(pair.b);
  const referee::Intersections truth = referee::intersect(a, b);
  require(found.points().size() == truth.contacts.size() &&
              found.overlaps().size() == truth.overlaps.size(),
          std::to_string(truth.contacts.size()) + " points and " +
              std::to_string(truth.overlaps.size()) + " overlaps");
  for (std::size_t i = 0; i < truth.contacts.size(); ++i) {
    check_contact(a, b, truth.contacts[i], found.points()[i], exact_points);
  }
  for (const referee::Overlap& expected : truth.overlaps) {
    const auto matches = [&](const Overlap& overlap) {
      return is_overlap(a, b, expected, overlap);
    };
    require(std::ranges::any_of(found.overlaps(), matches), "the true ends of each overlap");
    tally("overlaps");
  }
}

Budget draw_budget(Choices& choices) {
  if (choices.by_lot(300)) return {.max_degree = 6, .spread = 10, .compound = false};
  if (choices.by_lot(300)) return {.max_degree = 2, .spread = 1100, .compound = false};
  if (choices.by_lot(30)) return {.max_degree = 4, .spread = 30, .rounded = true};
  return {.compound = choices.by_lot(2), .perturbed = choices.by_lot(16)};
}

}  // namespace

void run_harness(std::span<const std::uint8_t> input) {
  auto [is_plain, choices] = PairInput(input);
  const Budget budget = draw_budget(choices);
  const CurvePair pair = is_plain ? draw_plain_pair(choices) : draw_pair(choices, budget);
  if (!is_new(choices.fingerprint())) return;
  const int start = choices.among({0, 0, 1, 2});
  const bool exact_points = choices.by_lot(8);
  check_case(
      [&] {
        constexpr std::array options{"", "With --from-stage interval:\n",
                                     "With --from-stage exact:\n"};
        return options[start] + intersect_query(pair.a, pair.b);
      },
      [&] { check_pair(pair, static_cast<Stage>(start), exact_points); });
  tally("pairs compared");
}

}  // namespace truecurve::fuzz
