#include <algorithm>

#include "kernel/regions/boundary.hpp"
#include "kernel/regions/export/rounding.hpp"
#include "kernel/regions/meeting.hpp"
#include "kernel/regions/runs.hpp"
#include "truecurve/region.hpp"

namespace truecurve {
namespace detail {
namespace {

/// An end of a subcurve as a place on its piece alone, whose spans are numbered from 0.
CurvePoint point_on_piece(const Curve& piece, const Span& span, const Vertex& end,
                          const QueryContext& context) {
  const std::vector<Span>& spans = span.chain->table().spans;
  SpanIndex first = span.index();
  while (first > 0 && spans[first - 1].links.piece == span.links.piece) --first;
  return curve_point(placed_on(span, end, context).location_on(piece, span.index() - first));
}

}  // namespace

bool is_whole_conic(std::span<const Subcurve> contour) {
  const Span& first = *contour.front().span;
  return first.is_angular && contour.size() == 4 && first.conic().closed &&
         std::ranges::all_of(contour, [&](const Subcurve& subcurve) {
           return subcurve.is_whole() && !subcurve.keeps_start() &&
                  subcurve.span->chain == first.chain &&
                  subcurve.span->links.piece == first.links.piece;
         });
}

}  // namespace detail

std::vector<Edge> Contour::edges() const {
  const detail::QueryContext context({});
  std::vector<Edge> edges;
  detail::for_each_run(data_->contour(index_), data_->bounds_faces(), [&](const detail::Run& run) {
    const detail::Subcurve& first = run.front();
    const detail::Subcurve& last = run.back();
    const detail::Chain& source = *first.span->chain;
    const Curve piece =
        source.is_path ? detail::curve_from(source.shape(first.span->links.piece)) : source.curve();
    edges.push_back({piece, detail::point_on_piece(piece, *first.span, first.from, context),
                     detail::point_on_piece(piece, *last.span, last.to, context),
                     first.forward ? Direction::forward : Direction::backward});
  });
  return edges;
}

std::vector<EdgeOrigin> Contour::origins() const {
  std::vector<EdgeOrigin> origins;
  detail::for_each_run(data_->contour(index_), data_->bounds_faces(), [&](const detail::Run& run) {
    const detail::Span& span = *run.front().span;
    const std::vector<std::uint32_t>& ends = span.chain->subpath_ends;
    const auto end = std::ranges::upper_bound(ends, span.links.piece);
    origins.push_back({run.front().operand, static_cast<std::size_t>(end - ends.begin()),
                       span.links.piece - (end == ends.begin() ? 0 : *std::prev(end))});
  });
  return origins;
}

Path Contour::to_path() const { return detail::rounded_contour(*data_, index_); }

}  // namespace truecurve
