// Every curve as a chain of spans: rational Bezier curves with rational coefficients.
#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <utility>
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

/// A span that is more than a run of its chain's points, or is worth keeping in doubles.
struct StoredSpan {
  explicit StoredSpan(BezierShape given) : shape(std::move(given)) {  // NOLINT(*-member-init)
    load_filter_span(shape, in_doubles);
  }

  BezierShape shape;
  FilterSpan in_doubles;
};

/// One span of a chain, which owns it.
struct Span {
  const Chain* chain = nullptr;
  const Point* points = nullptr;  ///< Its `degree + 1` control points.
  const StoredSpan* stored = nullptr;
  SpanLinks links;
  std::uint8_t degree = 0;
  Domain domain = Domain::unit;
  bool is_angular = false;  ///< Whether it belongs to a conic.

  [[nodiscard]] SpanIndex index() const;
  [[nodiscard]] std::span<const Point> controls() const { return {points, degree + 1U}; }
  [[nodiscard]] bool is_weighted() const {
    return stored != nullptr && stored->in_doubles.weighted;
  }
  [[nodiscard]] BezierShape shape() const;
  [[nodiscard]] ExactSpan exact_span() const;
  /// The piece that an angular span belongs to.
  [[nodiscard]] const ConicShape& conic() const;
  [[nodiscard]] Box box() const;
  /// The result may be `storage`.
  const FilterSpan& filter_span(FilterSpan& storage) const {
    if (stored != nullptr) return stored->in_doubles;
    load_filter_span(controls(), storage);
    return storage;
  }
};

/// A Bezier piece is one span, and a conic is up to four. A piece that is a point has none, unless
/// its whole subpath is that point.
struct SpanTable {
  /// The first subpath that does not end where it starts.
  std::optional<std::size_t> open_subpath;
  std::vector<Span> spans;  ///< In order along the curve.
  std::vector<StoredSpan> stored;
  Box bounds;  ///< Of all control points.
  /// Null unless the curve is prepared.
  std::shared_ptr<const std::vector<ExactSpan>> exact_spans;
};

/// What drawing commands say beyond their pieces. Only a stroke shows it.
struct StrokeMarks {
  /// In rising order, the subpaths that return to their starts but were not closed, and so get
  /// caps.
  std::vector<std::uint32_t> unclosed;
  std::vector<Point> dots;  ///< Subpaths that were closed before they had a piece.
};

/// The pieces of a curve that is not held inline. `ChainBuilder` makes those of a path.
struct Chain : std::enable_shared_from_this<Chain> {
  /// A polynomial piece of a path is `points[first]` to `points[first + degree]`, and shares its
  /// ends with its neighbours. Any other piece has degree 0 here, and is `others[first]`.
  struct Piece {
    std::uint32_t first = 0;
    std::uint32_t degree = 0;

    friend bool operator==(const Piece&, const Piece&) = default;
  };

  bool is_path = true;
  /// For a region's outline, the winding number inside it: 1 or -1. Writers keep such a path valid.
  std::int8_t inner_winding = 0;
  std::vector<Point> points;
  std::vector<Shape> others;
  /// Where each of `others` starts and ends. Outside a path it may be empty.
  std::vector<std::array<Point, 2>> other_ends;
  std::vector<Piece> pieces;
  std::vector<std::uint32_t> subpath_ends;  ///< Indices into `pieces`. No subpath is empty.
  StrokeMarks marks;

  [[nodiscard]] Curve curve() const;
  [[nodiscard]] Shape shape(std::size_t piece) const;
  /// For a piece whose degree is not 0.
  [[nodiscard]] std::span<const Point> controls(const Piece& piece) const {
    return std::span(points).subspan(piece.first, piece.degree + 1);
  }

  // These two need `other_ends`.
  [[nodiscard]] const Point& start_of(const Piece& piece) const {
    return piece.degree != 0 ? points[piece.first] : other_ends[piece.first][0];
  }
  [[nodiscard]] const Point& end_of(const Piece& piece) const {
    return piece.degree != 0 ? points[piece.first + piece.degree] : other_ends[piece.first][1];
  }

  // These two are made on first use, since many curves are only joined into a path or written out.
  const SpanTable& table() const {
    if (!has_table_.load(std::memory_order_acquire)) make_table();
    return table_;
  }
  /// Of the spans' boxes.
  const BoxTree& tree() const {
    if (!has_tree_.load(std::memory_order_acquire)) make_tree();
    return tree_;
  }
  /// Adds the exact spans. Call it before the chain is shared.
  void prepare() const;

 private:
  void make_table() const;
  void make_tree() const;

  mutable SpanTable table_;
  mutable BoxTree tree_;
  mutable std::mutex mutex_;
  mutable std::atomic<bool> has_table_ = false;
  mutable std::atomic<bool> has_tree_ = false;
};

/// The chain of a curve that has just been made, and that nothing else refers to yet.
inline Chain& unshared_chain(const Curve& curve) {
  return *std::const_pointer_cast<Chain>(Access::chain(curve));
}

inline SpanIndex Span::index() const {
  return static_cast<SpanIndex>(this - chain->table().spans.data());
}

/// Spans of a quarter turn each, then a last one of at most 127 degrees, so that none is a sliver.
std::vector<BezierShape> conic_spans(const ConicShape& conic);
/// Adds the same. Giving the conic's ends saves working them out.
void add_conic_spans(const ConicShape& conic, const Point* start, const Point* end,
                     std::vector<BezierShape>& spans);

}  // namespace truecurve::detail
