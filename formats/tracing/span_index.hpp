#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "formats/tracing/double_span.hpp"
#include "kernel/curves/box_tree.hpp"

namespace truecurve::formats {

struct LabelledSpan {
  DoubleSpan span;
  std::size_t label = 0;
  double half_width = 0;  ///< Of its stroke, if it is the stroke's edge that is looked for.
};

/// Finds the spans that a point of an outline came from.
class SpanIndex {
 public:
  explicit SpanIndex(std::vector<LabelledSpan> spans);

  struct Probe {
    RoundedPoint point;
    double offset = 0;                        ///< How far from its span the point should be.
    std::optional<RoundedPoint> direction{};  ///< Spans that run against this are passed over.
  };

  /// The labels, rising, of the spans that fit best, if they miss by no more than `allowed`. There
  /// are several where spans coincide.
  [[nodiscard]] std::vector<std::size_t> best_within(const Probe& probe, double allowed) const;
  /// The least label of those that fit best, however badly. They are expected within `likely`.
  [[nodiscard]] std::optional<std::size_t> best(const Probe& probe, double likely) const;

 private:
  /// The points within `half_width` of a span lie between two parallel lines.
  struct FatLine {
    RoundedPoint normal;
    double low = 0;
    double high = 0;
  };

  static FatLine fat_line_of(const LabelledSpan& labelled);
  void add(LabelledSpan labelled, double thickest);
  [[nodiscard]] std::vector<std::size_t> search(const Probe& probe, double allowed) const;

  std::vector<LabelledSpan> spans_;
  std::vector<FatLine> fat_lines_;
  detail::BoxTree tree_;
  double size_ = 0;
  double rounding_ = 0;  // Distances that differ by less than this count as equal.
};

}  // namespace truecurve::formats
