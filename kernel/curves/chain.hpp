// Every curve as a chain of spans: rational Bezier curves with rational coefficients.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "kernel/curves/box_tree.hpp"
#include "kernel/curves/filter_span.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::detail {

using SpanIndex = std::uint32_t;
inline constexpr SpanIndex no_span = ~SpanIndex{0};

struct SpanLinks {
  std::uint32_t piece = 0;
  SpanIndex previous = no_span;
  SpanIndex next = no_span;
};

/// A Bezier piece is one span, and a conic is up to four. A piece that is a point has none, unless
/// its whole subpath is that point.
struct Chain {
  bool is_path = false;
  std::vector<Shape> pieces;
  std::vector<std::size_t> subpath_sizes;
  /// The first subpath that does not end where it starts.
  std::optional<std::size_t> open_subpath;

  // One entry for each span, in order along the curve.
  std::vector<BezierShape> spans;
  std::vector<FilterSpan> filter_spans;  ///< These point into `spans`.
  std::vector<SpanLinks> links;
  BoxTree tree;
};

std::shared_ptr<const Chain> make_chain(const std::vector<std::vector<Shape>>& subpaths,
                                        bool is_path);

/// Spans of a quarter turn each, then a last one of at most 127 degrees, so that none is a sliver.
std::vector<BezierShape> conic_spans(const ConicShape& conic);

}  // namespace truecurve::detail
