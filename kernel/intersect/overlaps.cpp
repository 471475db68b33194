#include "kernel/intersect/overlaps.hpp"

#include <algorithm>

#include "kernel/curves/parameter.hpp"
#include "kernel/numbers/real_value.hpp"

namespace truecurve::detail {
namespace {

/// One parameter at one end of an overlap. `is_last` is in that curve's own direction.
Real end_parameter(const CurvePair& pair, Side side, const std::optional<Solution>& end,
                   bool is_last) {
  if (!end) return real_infinity(is_last ? 1 : -1);
  const Spans& spans = pair.spans(side);
  const SpanIndex span = place_on(side, *end).span;
  const bool is_greatest = spans.is_angular(span) && spans.conic(span).increasing == is_last;
  return exact_parameter(spans, span, root_on(side, *end->exact), is_greatest);
}

}  // namespace

void Stretches::sort() {
  for (Stretch& stretch : stretches_) {
    in_order_.push_back(&stretch);
    if (stretch.from) ends_.push_back(&*stretch.from);
    if (stretch.to) ends_.push_back(&*stretch.to);
  }
  std::ranges::sort(ends_, [this](Solution* a, Solution* b) { return pair_->compare(*a, *b) < 0; });
  std::ranges::sort(in_order_, [this](Stretch* a, Stretch* b) {
    if (!a->from || !b->from) return !a->from && b->from;
    const int order = pair_->compare(*a->from, *b->from);
    return order != 0 ? order < 0 : !a->same_direction && b->same_direction;
  });
}

bool Stretches::has_end_at(Solution& solution) {
  return std::ranges::binary_search(
      ends_, &solution, [this](Solution* a, Solution* b) { return pair_->compare(*a, *b) < 0; });
}

/// An overlap stops at the joints of a path. It passes the seam of a closed conic, unless both
/// are closed, when it would have no start.
bool Stretches::may_continue(const Solution& junction, const Stretch& next) const {
  bool at_seam = false;
  bool both_closed = true;
  for (const Side side : sides) {
    const Spans& spans = pair_->spans(side);
    const Place& before = place_on(side, junction);
    const SpanIndex after = place_on(side, next.from.value()).span;
    const bool is_closed_conic = spans.is_angular(before.span) && spans.conic(before.span).closed;
    both_closed = both_closed && is_closed_conic;
    if (before.end == SpanEnd::neither) continue;
    if (!spans.is_angular(after) || spans.links(before.span).piece != spans.links(after).piece)
      return false;
    at_seam =
        at_seam || (before.end == SpanEnd::finish ? after < before.span : after > before.span);
  }
  return !(at_seam && both_closed);
}

Stretch* Stretches::successor_of(Stretch& stretch) {
  if (!stretch.to) return nullptr;
  Solution& junction = *stretch.to;
  const auto order = [&](Stretch* other) {
    return other->from ? pair_->compare(*other->from, junction) : -1;
  };
  for (Stretch* next : std::ranges::equal_range(in_order_, 0, {}, order)) {
    if (next->same_direction == stretch.same_direction && may_continue(junction, *next))
      return next;
  }
  return nullptr;
}

Overlap Stretches::overlap_between(const Stretch& first, const Stretch& last) const {
  const auto range = [&](Side side, bool forwards) {
    return std::array{end_parameter(*pair_, side, first.from, !forwards),
                      end_parameter(*pair_, side, last.to, forwards)};
  };
  const auto piece = [&](Side side) -> std::size_t {
    return first.from ? pair_->spans(side).links(place_on(side, *first.from).span).piece : 0;
  };
  return Access::make<Overlap>(range(Side::a, true), range(Side::b, first.same_direction),
                               piece(Side::a), piece(Side::b), first.same_direction);
}

std::vector<Overlap> Stretches::merged() {
  struct Links {
    const Stretch* successor = nullptr;
    bool is_continuation = false;
  };
  std::vector<Links> table(stretches_.size());
  const auto links = [&](const Stretch* stretch) -> Links& {
    return table[stretch - stretches_.data()];
  };
  for (Stretch* stretch : in_order_) {
    if (const Stretch* next = successor_of(*stretch)) {
      links(stretch).successor = next;
      links(next).is_continuation = true;
    }
  }
  std::vector<Overlap> overlaps;
  for (const Stretch* first : in_order_) {
    if (links(first).is_continuation) continue;
    const Stretch* last = first;
    while (links(last).successor != nullptr) last = links(last).successor;
    overlaps.push_back(overlap_between(*first, *last));
  }
  return overlaps;
}

}  // namespace truecurve::detail
