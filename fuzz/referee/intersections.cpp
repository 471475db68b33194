#include "fuzz/referee/intersections.hpp"

#include <algorithm>

#include "fuzz/referee/cgal_leaks.hpp"
#include "fuzz/referee/common_curve.hpp"
#include "fuzz/referee/crossing.hpp"

namespace truecurve::referee {
namespace {

/// Where the span is at a point.
std::vector<Root> parameters_at(const Span& span, const fuzz::Vec& point) {
  const Polynomial in_x = span.x.minus(point.x);
  const Polynomial in_y = span.y.minus(point.y);
  if (in_x.empty() && in_y.empty()) return {zero()};
  std::vector<Root> parameters;
  for (const CountedRoot& found : real_roots(gcd(in_x, in_y), span.domain)) {
    parameters.push_back(found.root);
  }
  return parameters;
}

bool is_constant(const Bivariate& polynomial) {
  return polynomial.empty() || (polynomial.size() == 1 && polynomial[0].size() == 1);
}

bool is_at_span_start(const Outline& outline, const Place& place) {
  return outline[place.span].previous && compare(place.at, 0) == 0;
}

class Solver {
 public:
  Solver(const Outline& a, const Outline& b) : a_(&a), b_(&b) {
    for (std::size_t i = 0; i < a.size(); ++i) {
      for (std::size_t j = 0; j < b.size(); ++j) solve_spans(i, j);
    }
  }

  [[nodiscard]] std::vector<Contact> isolated_contacts() const {
    std::vector<Contact> isolated;
    for (const Contact& contact : contacts_) {
      const auto is_here = [&](const std::optional<Meeting>& end) {
        return end && compare(canonical(*end), contact.where) == 0;
      };
      if (std::ranges::none_of(edges_, [&](const Overlap& edge) {
            return is_here(edge.from) || is_here(edge.to);
          })) {
        isolated.push_back({contact.where, contact.multiplicity, kind_of(contact)});
      }
    }
    std::ranges::sort(isolated, [](const Contact& left, const Contact& right) {
      return compare(left.where, right.where) < 0;
    });
    return isolated;
  }

  [[nodiscard]] std::vector<Overlap> maximal_overlaps() const {
    std::vector<Overlap> overlaps;
    for (Overlap overlap : edges_) {
      if (std::ranges::any_of(edges_, [&](const Overlap& edge) { return joins(edge, overlap); })) {
        continue;
      }
      const auto follows = [&](const Overlap& edge) { return joins(overlap, edge); };
      for (auto next = edges_.begin();
           (next = std::ranges::find_if(edges_, follows)) != edges_.end();) {
        overlap.to = next->to;
      }
      overlaps.push_back(overlap);
    }
    return overlaps;
  }

 private:
  void solve_spans(std::size_t i, std::size_t j) {
    const Span& a = (*a_)[i];
    const Span& b = (*b_)[j];
    const auto meeting = [&](const Vertex& at) { return Meeting{{i, at.s}, {j, at.t}}; };
    if (b.is_point()) {
      for (const Root& s : parameters_at(a, b.at(0))) add(meeting({s, zero()}), std::nullopt);
      return;
    }
    if (a.is_point()) {
      for (const Root& t : parameters_at(b, a.at(0))) add(meeting({zero(), t}), std::nullopt);
      return;
    }

    const Bivariate in_x = difference(a.x, b.x);
    const Bivariate in_y = difference(a.y, b.y);
    const Bivariate common = gcd(in_x, in_y);
    const Bivariate f = quotient(in_x, common);
    const Bivariate g = quotient(in_y, common);
    const std::vector<Solution> solutions =
        excusing_leaks([&] { return solve(f, g, a.domain, b.domain); });
    for (const Solution& at : solutions) add(meeting({at.s, at.t}), at.multiplicity);
    if (is_constant(common)) return;

    // A solution above may lie on the common curve too. A cut there makes it a vertex.
    const CommonCurve curve =
        trace(common, a.domain, b.domain, solutions.empty() ? Polynomial{1} : resultant(f, g));
    for (const Vertex& vertex : curve.vertices) add(meeting(vertex), std::nullopt);
    for (const Edge& edge : curve.edges) {
      Overlap& added = edges_.emplace_back();
      if (edge.from) added.from = meeting(*edge.from);
      if (edge.to) added.to = meeting(*edge.to);
      added.same_direction = edge.t_increases;
    }
  }

  [[nodiscard]] Meeting canonical(const Meeting& meeting) const {
    return {referee::canonical(*a_, meeting.on_a), referee::canonical(*b_, meeting.on_b)};
  }

  /// A solution that is found again keeps its greatest multiplicity, where none is infinite.
  void add(const Meeting& found, std::optional<int> multiplicity) {
    const Meeting where = canonical(found);
    for (Contact& known : contacts_) {
      if (compare(known.where, where) != 0) continue;
      known.multiplicity = known.multiplicity && multiplicity
                               ? std::max(known.multiplicity, multiplicity)
                               : std::nullopt;
      return;
    }
    contacts_.push_back({where, multiplicity});
  }

  /// An overlap stops at a joint of a path, and at a seam if both curves are closed conics.
  [[nodiscard]] bool joins(const Overlap& first, const Overlap& second) const {
    if (!first.to || !second.from || first.same_direction != second.same_direction) return false;
    const bool both_closed = (*a_)[first.to->on_a.span].is_closed_conic() &&
                             (*b_)[first.to->on_b.span].is_closed_conic();
    const auto continues = [&](const Outline& outline, const Place& before, const Place& after) {
      if (!outline[before.span].is_closed_conic()) return compare(before, after) == 0;
      const Place junction = referee::canonical(outline, before);
      return compare(junction, referee::canonical(outline, after)) == 0 &&
             !(both_closed && compare(junction, {0, zero()}) == 0);
    };
    return continues(*a_, first.to->on_a, second.from->on_a) &&
           continues(*b_, first.to->on_b, second.from->on_b);
  }

  [[nodiscard]] Kind kind_of(const Contact& contact) const {
    const auto& [on_a, on_b] = contact.where;
    if (is_at_end(*a_, on_a) || is_at_end(*b_, on_b)) return Kind::end;
    if (contact.multiplicity == 1 && !is_at_span_start(*a_, on_a) && !is_at_span_start(*b_, on_b)) {
      return Kind::cross;
    }
    std::vector<Meeting> others;
    for (const Contact& other : contacts_) {
      if (&other != &contact) others.push_back(other.where);
    }
    return crosses(*a_, *b_, contact.where, others) ? Kind::cross : Kind::touch;
  }

  const Outline* a_;
  const Outline* b_;
  std::vector<Contact> contacts_;  ///< With the ends of the edges among them.
  std::vector<Overlap> edges_;
};

}  // namespace

bool is_at_end(const Outline& outline, const Place& place) {
  const Span& span = outline[place.span];
  return (!span.previous && span.domain.lower && compare(place.at, *span.domain.lower) == 0) ||
         (!span.next && span.domain.upper && compare(place.at, *span.domain.upper) == 0);
}

int compare(const Meeting& left, const Meeting& right) {
  const int order = compare(left.on_a, right.on_a);
  return order != 0 ? order : compare(left.on_b, right.on_b);
}

Intersections intersect(const Outline& a, const Outline& b) {
  const Solver solver(a, b);
  return {solver.isolated_contacts(), solver.maximal_overlaps()};
}

}  // namespace truecurve::referee
