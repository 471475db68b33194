// What a contact works out on demand.
#include <bit>
#include <cmath>
#include <utility>

#include "kernel/curves/exact_span.hpp"
#include "kernel/curves/parameter.hpp"
#include "kernel/filter/fixed_point_rounding.hpp"
#include "kernel/filter/rounding.hpp"
#include "kernel/intersect/contact_roots.hpp"
#include "kernel/intersect/exact_coordinates.hpp"
#include "kernel/intersect/rational_rounding.hpp"
#include "kernel/numbers/real_value.hpp"
#include "predicates/floating/float_environment.hpp"

namespace truecurve {
namespace detail {
namespace {

enum Quantity : std::uint8_t { s_value, t_value, x_value, y_value };

Side side_of(Quantity parameter) { return parameter == s_value ? Side::a : Side::b; }

/// Rounds a contact's values by the filter where it can, and otherwise from their exact roots.
class ContactValues {
 public:
  explicit ContactValues(const ContactRecord& record)
      : record_(&record), pair_(record.a, record.b) {}

  [[nodiscard]] Real exact(Quantity quantity) const {
    const ContactRoots roots(*record_);
    if (quantity <= t_value) {
      const Side side = side_of(quantity);
      return exact_parameter(pair_.spans(side), span_on(side), roots.on(side));
    }
    const auto degree = [&roots](Side side) { return roots.on(side).polynomial().degree(); };
    const Side side = degree(Side::b) < degree(Side::a) ? Side::b : Side::a;
    const ExactSpan span = pair_.spans(side).exact_span(span_on(side));
    return real_from(
        AlgebraicValue{span.coordinate(quantity == x_value ? x_axis : y_axis), roots.on(side)});
  }

  [[nodiscard]] double rounded(Quantity quantity) const {
    const Memo& memo = record_->rounded[quantity];
    if (memo.load() == Memo::empty && record_->solution.exact) round_rationals(*record_);
    if (memo.load() == Memo::empty && !record_->solution.exact) round_by_filter(quantity);
    if (memo.load() == Memo::empty && !record_->solution.exact) round_in_fixed_point(quantity);
    if (memo.load() == Memo::empty) round_exactly(quantity);
    return std::bit_cast<double>(memo.load());
  }

 private:
  [[nodiscard]] SpanIndex span_on(Side side) const {
    return place_on(side, record_->solution).span;
  }

  void remember(Quantity quantity, std::optional<double> value) const {
    if (value) record_->rounded[quantity].store(std::bit_cast<std::uint64_t>(*value));
  }

  void round_by_filter(Quantity wanted) const {
    Refinement refined = pair_.refine(record_->solution);
    add_exact_coordinates(pair_, record_->solution, refined);
    remember_all(refined, wanted);
  }

  void round_in_fixed_point(Quantity wanted) const {
    FilterSpan a_storage;
    FilterSpan b_storage;
    const FilterSpan& a = pair_.spans(Side::a).filter_span(span_on(Side::a), a_storage);
    const FilterSpan& b = pair_.spans(Side::b).filter_span(span_on(Side::b), b_storage);
    remember_all(refine_in_fixed_point(a, b, record_->solution), wanted);
  }

  /// Remembers all that one refinement gives. An angle is dearer, and waits until it is wanted.
  void remember_all(const Refinement& refined, Quantity wanted) const {
    remember(x_value, refined.coordinates[x_axis]);
    remember(y_value, refined.coordinates[y_axis]);
    for (const Quantity quantity : {s_value, t_value}) {
      const Spans& spans = pair_.spans(side_of(quantity));
      const Place& place = place_on(side_of(quantity), record_->solution);
      const bool is_known = place.bounds.lower == place.bounds.upper;
      const auto parameter =
          is_known ? DoubleDouble{place.bounds.lower, {}} : refined.parameters[quantity];
      if (!parameter) continue;
      if (!spans.is_angular(place.span)) {
        remember(quantity, is_known ? parameter->head : parameter->nearest());
      } else if (quantity == wanted) {
        remember(quantity, rounded_angle(spans, place.span, *parameter));
      }
    }
  }

  /// Solving may round the point, and then the parameters are cheap too.
  void round_exactly(Quantity wanted) const {
    ContactRecord solved = *record_;
    const ExactSolution& solution = CurvePair(solved.a, solved.b).resolve(solved.solution);
    const ContactValues values(solved);
    if (solution.point) {
      remember(x_value, solution.point->x);
      remember(y_value, solution.point->y);
    }
    for (const Quantity quantity : {s_value, t_value, x_value, y_value}) {
      if ((quantity == wanted || solution.point) &&
          record_->rounded[quantity].load() == Memo::empty)
        remember(quantity, values.exact(quantity).to_double());
    }
  }

  const ContactRecord* record_;
  CurvePair pair_;
};

double rounded(const ContactRecord& record, Quantity quantity) {
  if (const std::uint64_t bits = record.rounded[quantity].load(); bits != Memo::empty) {
    return std::bit_cast<double>(bits);
  }
  const FloatEnvironment environment;
  return ContactValues(record).rounded(quantity);
}

Real exact(const ContactRecord& record, Quantity quantity) {
  const FloatEnvironment environment;
  return ContactValues(record).exact(quantity);
}

Enclosure enclosure(const ContactRecord& record, Side side) {
  const Place& place = place_on(side, record.solution);
  const Spans spans(side == Side::a ? record.a : record.b);
  if (!spans.is_angular(place.span)) return place.bounds;
  const DoubleEnvironment environment;
  if (spans.is_inline_ellipse()) return angle_bounds(place);
  const double angle = rounded(record, side == Side::a ? s_value : t_value);
  return {std::nextafter(angle, 0.0), std::nextafter(angle, Box::infinity)};
}

}  // namespace
}  // namespace detail

double Contact::work_out_rounded(std::size_t index) const {
  return detail::rounded(record_, static_cast<detail::Quantity>(index));
}

std::optional<int> Contact::multiplicity() const {
  const detail::FloatEnvironment environment;
  return detail::CurvePair(record_.a, record_.b).multiplicity_of(record_.solution);
}

std::size_t Contact::a_piece() const {
  return detail::Spans(record_.a).links(record_.solution.on_a.span).piece;
}
std::size_t Contact::b_piece() const {
  return detail::Spans(record_.b).links(record_.solution.on_b.span).piece;
}

Enclosure Contact::s_enclosure() const { return detail::enclosure(record_, detail::Side::a); }
Enclosure Contact::t_enclosure() const { return detail::enclosure(record_, detail::Side::b); }

Real Contact::exact_s() const { return detail::exact(record_, detail::s_value); }
Real Contact::exact_t() const { return detail::exact(record_, detail::t_value); }
Real Contact::exact_x() const { return detail::exact(record_, detail::x_value); }
Real Contact::exact_y() const { return detail::exact(record_, detail::y_value); }

std::array<double, 2> Overlap::s() const { return {s_[0].to_double(), s_[1].to_double()}; }
std::array<double, 2> Overlap::t() const { return {t_[0].to_double(), t_[1].to_double()}; }

}  // namespace truecurve
