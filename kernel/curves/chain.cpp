#include "kernel/curves/chain.hpp"

#include <algorithm>
#include <utility>

#include "kernel/numbers/number.hpp"

namespace truecurve::detail {
namespace {

void add_spans(Chain& chain, const Shape& piece) {
  if (const auto* conic = std::get_if<ConicShape>(&piece)) {
    for (BezierShape& span : conic_spans(*conic)) chain.spans.push_back(std::move(span));
  } else {
    chain.spans.push_back(std::get<BezierShape>(piece));
  }
  chain.links.resize(chain.spans.size(),
                     {.piece = static_cast<std::uint32_t>(chain.pieces.size())});
}

void add_subpath(Chain& chain, const std::vector<Shape>& subpath) {
  const auto first = static_cast<SpanIndex>(chain.spans.size());
  const bool only_a_point = std::ranges::all_of(subpath, is_point);
  for (const Shape& piece : subpath) {
    if (only_a_point ? chain.spans.size() == first : !is_point(piece)) add_spans(chain, piece);
    chain.pieces.push_back(piece);
  }
  const bool returns = chain.spans[first].points.front() == chain.spans.back().points.back();
  if (!returns && !chain.open_subpath) chain.open_subpath = chain.subpath_sizes.size();
  chain.subpath_sizes.push_back(subpath.size());

  const auto link = [&chain](SpanIndex from, SpanIndex to) {
    chain.links[from].next = to;
    chain.links[to].previous = from;
  };
  const auto last = static_cast<SpanIndex>(chain.spans.size() - 1);
  for (SpanIndex span = first; span < last; ++span) link(span, span + 1);
  // On its own, a Bezier curve that returns to its start still has two ends.
  const bool may_close = chain.is_path || std::holds_alternative<ConicShape>(subpath.front());
  if (returns && may_close && !only_a_point) link(last, first);
}

}  // namespace

std::vector<BezierShape> conic_spans(const ConicShape& conic) {
  const Vector center = to_vector(conic.center);
  const Vector u = to_vector(conic.u);
  const Vector v = to_vector(conic.v);
  const auto place = [&](const Vector& at) { return to_point(center + u * at.x + v * at.y); };
  Vector from = to_vector(conic.from);
  const Vector to = to_vector(conic.to);
  if (!conic.closed && from == to) return {{{place(from), place(from)}, {}, Domain::unit}};

  // With c the cosine of a span's angle, its end tangents meet at (from + to) / (1 + c), and its
  // weights must have w1^2 / (w0 w2) = (1 + c) / 2.
  const Rational square = dot(from, from);
  const int direction = conic.increasing ? 1 : -1;
  std::vector<BezierShape> spans;
  do {
    const bool is_last = sgn(cross(from, to)) == direction && 5 * dot(from, to) >= -3 * square;
    Vector next = is_last ? to : from.perpendicular() * direction;
    const Rational spread = 1 + dot(from, next) / square;
    spans.push_back({{place(from), place((from + next) / spread), place(next)},
                     {1, 1, to_number(2 / spread)},
                     Domain::unit});
    from = std::move(next);
  } while (from != to);
  return spans;
}

std::shared_ptr<const Chain> make_chain(const std::vector<std::vector<Shape>>& subpaths,
                                        bool is_path) {
  auto chain = std::make_shared<Chain>();
  chain->is_path = is_path;
  for (const auto& subpath : subpaths) {
    if (!subpath.empty()) add_subpath(*chain, subpath);
  }
  std::vector<Box> boxes;
  boxes.reserve(chain->spans.size());
  chain->filter_spans.reserve(chain->spans.size());
  for (const BezierShape& span : chain->spans) {
    boxes.push_back(chain->filter_spans.emplace_back(filter_span_of(span)).box());
  }
  chain->tree = BoxTree(boxes);
  return chain;
}

}  // namespace truecurve::detail
