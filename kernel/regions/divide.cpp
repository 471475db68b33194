// A face's winding numbers differ from its neighbour's only by the curves on their border. So one
// walk round a tree of neighbours finds the curves that fill each face, and locates no point.
#include "truecurve/divide.hpp"

#include <set>
#include <string>
#include <utility>

#include "kernel/queries/fill_rule.hpp"
#include "kernel/regions/arrangement/outline.hpp"
#include "kernel/regions/arrangement/subdivision.hpp"
#include "kernel/regions/region_data.hpp"
#include "truecurve/error.hpp"

namespace truecurve {
namespace detail {
namespace {

/// n nested curves make n^2 / 2 entries, which would exhaust memory long before the sweep did.
constexpr std::size_t most_inside_entries = 100'000'000;

/// The winding numbers of all curves at one place, and the curves that fill it.
class FillingCurves {
 public:
  FillingCurves(std::size_t curves, std::span<const FillRule> rules)
      : rules_(rules), windings_(curves) {}

  [[nodiscard]] const std::set<Index>& indices() const { return filling_; }

  /// `sense` is 1 to enter the face from its parent, and -1 to go back.
  void cross(const BoundedFace& face, int sense) {
    frequent_checkpoint();
    for (const auto [curve, change] : face.steps) {
      windings_[curve] += sense * change;
      if (fills(rules_.empty() ? FillRule::nonzero : rules_[curve], windings_[curve])) {
        filling_.insert(curve);
      } else {
        filling_.erase(curve);
      }
    }
  }

 private:
  std::span<const FillRule> rules_;
  std::vector<int> windings_;
  std::set<Index> filling_;
};

/// Calls `visit` with each face's index while `filling` describes that face, depth first.
template <class Visit>
void walk_faces(std::span<const BoundedFace> faces, FillingCurves& filling, const Visit& visit) {
  const auto outside = static_cast<Index>(faces.size());
  const auto parent_of = [&](Index face) { return std::min(faces[face].parent, outside); };
  std::vector<Index> unvisited_child(faces.size() + 1, no_index);
  std::vector<Index> sibling(faces.size());
  for (Index face = 0; face < outside; ++face)
    sibling[face] = std::exchange(unvisited_child[parent_of(face)], face);
  for (Index face = outside; face != outside || unvisited_child[face] != no_index;) {
    if (const Index child = unvisited_child[face]; child != no_index) {
      unvisited_child[face] = sibling[child];
      face = child;
      filling.cross(faces[face], 1);
      visit(face);
    } else {
      filling.cross(faces[face], -1);
      face = parent_of(face);
    }
  }
}

/// Only those that end where they start have a weight.
std::vector<Polycurve> dividing_polycurves(std::span<const Outline> outlines) {
  std::vector<Polycurve> polycurves;
  for (Index i = 0; i < outlines.size(); ++i) outlines[i].add_polycurves({}, i, polycurves);
  std::erase_if(polycurves, [](const Polycurve& of) { return of.form == Polycurve::Form::point; });
  for (Polycurve& polycurve : polycurves) {
    if (is_same(polycurve.subcurves.front().span->points[0],
                polycurve.subcurves.back().span->controls().back()))
      polycurve.weight = {1, 0};
  }
  return polycurves;
}

}  // namespace
}  // namespace detail

std::vector<DividedFace> divide(std::span<const Curve> curves, std::span<const FillRule> rules,
                                const Options& options) {
  const detail::QueryContext context(options);
  if (!rules.empty() && rules.size() != curves.size()) {
    throw Error(ErrorCode::invalid_argument,
                "there are " + std::to_string(rules.size()) + " fill rules for " +
                    std::to_string(curves.size()) + " curves: give one for each, or none");
  }
  std::vector<detail::Outline> outlines;
  outlines.reserve(curves.size());
  for (const Curve& curve : curves) {
    context.checkpoint();
    if (!detail::is_bounded(curve)) {
      throw Error(ErrorCode::invalid_argument, "curve " + std::to_string(outlines.size()) +
                                                   " is a ray or a line: give a segment of it");
    }
    outlines.emplace_back(curve);
  }
  std::vector<detail::BoundedFace> faces =
      detail::bounded_faces(detail::dividing_polycurves(outlines), context);

  detail::FillingCurves filling(curves.size(), rules);
  std::size_t entries = 0;
  detail::walk_faces(faces, filling, [&](detail::Index) { entries += filling.indices().size(); });
  if (entries > detail::most_inside_entries) {
    throw Error(ErrorCode::limit_exceeded,
                "the faces' lists of the curves that fill them would have " +
                    std::to_string(entries) + " entries; the limit is 100 million");
  }
  std::vector<DividedFace> result(faces.size(), {Region(), {}});
  detail::walk_faces(faces, filling, [&](detail::Index face) {
    result[face].region = detail::Access::make<Region>(
        std::make_shared<const detail::RegionData>(std::move(faces[face].boundary)));
    result[face].inside.assign(filling.indices().begin(), filling.indices().end());
  });
  return result;
}

}  // namespace truecurve
