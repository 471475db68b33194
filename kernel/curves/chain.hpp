// Every curve as a chain of spans: rational Bezier curves with rational coefficients.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "kernel/curves/box_tree.hpp"
#include "kernel/curves/filter_span.hpp"
#include "kernel/curves/shape.hpp"

namespace truecurve::detail {

struct ExactSpan;

using SpanIndex = std::uint32_t;
inline constexpr SpanIndex no_span = ~SpanIndex{0};

struct SpanLinks {
  std::uint32_t piece = 0;
  SpanIndex previous = no_span;
  SpanIndex next = no_span;
};

/// A Bezier piece is one span, and a conic is up to four. A piece that is a point has none, unless
/// its whole subpath is that point.
struct SpanTable {
  /// The first subpath that does not end where it starts.
  std::optional<std::size_t> open_subpath;

  // One entry for each span, in order along the curve.
  std::vector<BezierShape> spans;
  std::vector<FilterSpan> filter_spans;  ///< These point into `spans`.
  std::vector<SpanLinks> links;
  BoxTree tree;
  /// Null unless the curve is prepared.
  std::shared_ptr<const std::vector<ExactSpan>> exact_spans;
};

/// The pieces of a curve that is not held inline.
struct Chain {
  bool is_path;
  std::vector<Shape> pieces;
  std::vector<std::size_t> subpath_sizes;

  Chain(std::vector<std::vector<Shape>> subpaths, bool as_path);

  /// Made on first use, since many curves are only joined into a path or written out.
  const SpanTable& table() const {
    if (!has_table_.load(std::memory_order_acquire)) make_table();
    return table_;
  }
  /// `similar` may be a chain with the same conics in the same order, whose spans are then copied.
  void make_table(const Chain* similar = nullptr) const;
  /// Adds the exact spans. Call it before the chain is shared.
  void prepare();

 private:
  mutable SpanTable table_;
  mutable std::mutex mutex_;
  mutable std::atomic<bool> has_table_ = false;
};

/// Spans of a quarter turn each, then a last one of at most 127 degrees, so that none is a sliver.
std::vector<BezierShape> conic_spans(const ConicShape& conic);

}  // namespace truecurve::detail
