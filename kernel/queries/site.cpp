#include "kernel/queries/site.hpp"

#include <stdexcept>
#include <utility>

#include "kernel/curves/parameter.hpp"
#include "kernel/numbers/real_value.hpp"

namespace truecurve::detail {

Site::Site(Curve curve, const Place& place, std::optional<Wide> refined,
           std::function<RealRoot()> find_root, std::shared_ptr<const ContactRecord> contact)
    : curve_(std::move(curve)),
      place_(place),
      refined_(refined),
      find_root_(std::move(find_root)),
      contact_(std::move(contact)) {}

RealRoot Site::root() const {
  const std::scoped_lock lock(mutex_);
  if (!root_) root_ = place_.end == SpanEnd::neither ? find_root_() : RealRoot(place_.bounds.lower);
  return *root_;
}

std::optional<double> Site::filter_parameter() const {
  if (!refined_) return std::nullopt;
  if (spans().is_angular(place_.span)) return rounded_angle(spans(), place_.span, *refined_);
  return place_.end == SpanEnd::neither ? refined_->nearest() : place_.bounds.lower;
}

std::optional<double> Site::filter_coordinate(Axis axis) const {
  if (!refined_) return std::nullopt;
  FilterSpan storage;
  const FilterSpan& span = spans().filter_span(place_.span, storage);
  if (const auto given = given_coordinate(span, place_.end, axis)) return given;
  const auto frame = LocalFrame::around(span, span);
  if (!frame) return std::nullopt;
  const WideSpan wide(span, *frame);
  return round_coordinate(wide.coordinates[axis](*refined_) / wide.w(*refined_), *frame, axis);
}

SitePointer site_at(const Curve& curve, SpanIndex span, SpanEnd end, const Cascade& cascade) {
  const Place place = place_at(end, span);
  std::optional<Wide> refined;
  if (cascade.uses(Stage::filter)) refined = Wide{place.bounds.lower, {}};
  return std::make_shared<Site>(curve, place, refined, nullptr);
}

SitePointer site_at(const Curve& curve, SpanIndex span, const RealRoot& root) {
  return std::make_shared<Site>(curve, place_of(root, span, Spans(curve).domain(span)),
                                std::nullopt, [root] { return root; });
}

RealRoot root_in(const std::vector<CountedRoot>& roots, const Rational& lower,
                 const Rational& upper) {
  for (const CountedRoot& candidate : roots) {
    if (compare(candidate.root, lower) >= 0 && compare(candidate.root, upper) <= 0)
      return candidate.root;
  }
  throw std::logic_error("truecurve: exact algebra does not confirm a root of the filter's");
}

SitePointer isolated_site(const Curve& curve, const Place& place,
                          const std::optional<Wide>& refined, const Equation& equation) {
  return std::make_shared<Site>(curve, place, refined, [=] {
    const Spans spans(curve);
    return root_in(exact_roots(equation(spans.exact_span(place.span)), spans.domain(place.span)),
                   place.bounds.lower, place.bounds.upper);
  });
}

std::optional<std::vector<SitePointer>> interior_sites(const Curve& curve, SpanIndex span,
                                                       const std::optional<FilterRoots>& filtered,
                                                       const Equation& equation,
                                                       const Cascade& cascade) {
  const Domain domain = Spans(curve).domain(span);
  std::vector<SitePointer> sites;
  if (filtered) {
    for (const FilterRoot& root : *filtered)
      sites.push_back(isolated_site(curve, {{root.lower, root.upper}, span}, root.value, equation));
    return sites;
  }
  const Polynomial polynomial = equation(Spans(curve).exact_span(span));
  if (polynomial.is_zero()) {
    cascade.note(Stage::exact);
    return std::nullopt;
  }
  for (const CountedRoot& found : cascade.roots(polynomial, domain)) {
    SitePointer site = site_at(curve, span, found.root);
    if (site->place().end == SpanEnd::neither) sites.push_back(std::move(site));
  }
  return sites;
}

Real exact_coordinate(const SitePointer& site, Axis axis) {
  return real_on_demand(site->filter_coordinate(axis),
                        [site, axis] { return real_from(site->coordinate(axis)); });
}

}  // namespace truecurve::detail
