#include "formats/tracing/span_index.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "kernel/regions/sort_without_repeats.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats {

namespace {

bool is_near(const detail::Box& box, const RoundedPoint& point, double radius) {
  const double dx = std::max({box.min_x - point.x, point.x - box.max_x, 0.0});
  const double dy = std::max({box.min_y - point.y, point.y - box.max_y, 0.0});
  return (dx * dx) + (dy * dy) <= radius * radius;
}

}  // namespace

SpanIndex::SpanIndex(std::vector<LabelledSpan> spans) {
  if (spans.empty()) return;
  detail::Box all;
  for (const LabelledSpan& labelled : spans) all.include(labelled.span.box());
  size_ = std::max(all.max_x - all.min_x, all.max_y - all.min_y);
  rounding_ = std::max(0x1p-38 * std::max({-all.min_x, -all.min_y, all.max_x, all.max_y}),
                       std::numeric_limits<double>::min());
  // The boxes of long slanted lines or of concentric arcs all overlap, so those are cut up.
  const double parts_across = std::min(std::sqrt(static_cast<double>(spans.size())) / 2, 64.0);
  for (LabelledSpan& labelled : spans) add(std::move(labelled), size_ / parts_across);
  std::vector<detail::Box> boxes;
  boxes.reserve(spans_.size());
  for (const auto& [span, label, margin] : spans_) {
    const detail::Box box = span.box();
    boxes.push_back(
        {box.min_x - margin, box.min_y - margin, box.max_x + margin, box.max_y + margin});
  }
  tree_ = detail::BoxTree(boxes);
  fat_lines_.resize(spans_.size());
  std::ranges::transform(spans_, fat_lines_.begin(), fat_line_of);
}

SpanIndex::FatLine SpanIndex::fat_line_of(const LabelledSpan& labelled) {
  const RoundedPoint start = labelled.span.at(0);
  const RoundedPoint end = labelled.span.at(1);
  const double chord = std::hypot(end.x - start.x, end.y - start.y);
  const RoundedPoint normal =
      chord > 0 ? RoundedPoint{(start.y - end.y) / chord, (end.x - start.x) / chord}
                : RoundedPoint{1, 0};
  const auto [low, high] = labelled.span.range_along(normal);
  return {normal, low - labelled.half_width, high + labelled.half_width};
}

void SpanIndex::add(LabelledSpan labelled, double thickest) {
  detail::frequent_checkpoint();
  const detail::Box box = labelled.span.box();
  if (std::min(box.max_x - box.min_x, box.max_y - box.min_y) <= std::max(thickest, rounding_)) {
    spans_.push_back(std::move(labelled));
    return;
  }
  // The limit rises, so that halving ends even for weights that are far apart.
  constexpr double rise = 1.1;
  auto [first, second] = labelled.span.halves();
  add({std::move(first), labelled.label, labelled.half_width}, thickest * rise);
  add({std::move(second), labelled.label, labelled.half_width}, thickest * rise);
}

std::vector<std::size_t> SpanIndex::search(const Probe& probe, double allowed) const {
  detail::frequent_checkpoint();
  std::vector<std::pair<double, std::size_t>> found;
  double worst = allowed + rounding_;
  const auto may_hold = [&](const detail::Box& box) {
    return is_near(box, probe.point, probe.offset + worst);
  };
  tree_.for_each_where(may_hold, [&](std::size_t i) {
    const auto& [normal, low, high] = fat_lines_[i];
    const double across = (normal.x * probe.point.x) + (normal.y * probe.point.y);
    if (std::max(low - across, across - high) > probe.offset + worst) return;
    const auto& [span, label, half_width] = spans_[i];
    const DoubleSpan::Foot foot = span.nearest_to(probe.point);
    const double miss = std::abs(foot.distance - half_width - probe.offset);
    if (miss > worst) return;
    if (const auto& wanted = probe.direction) {
      const RoundedPoint own = span.direction_at(foot.t);
      if ((own.x * wanted->x) + (own.y * wanted->y) < 0) return;
    }
    found.emplace_back(miss, label);
    worst = std::min(worst, miss + rounding_);
  });
  std::vector<std::size_t> labels;
  for (const auto& [miss, label] : found) {
    if (miss <= worst) labels.push_back(label);
  }
  detail::sort_without_repeats(labels);
  return labels;
}

std::vector<std::size_t> SpanIndex::best_within(const Probe& probe, double allowed) const {
  // Most points lie right on their span, and the narrow search is far quicker.
  std::vector<std::size_t> labels = search(probe, 0);
  return labels.empty() ? search(probe, allowed) : labels;
}

std::optional<std::size_t> SpanIndex::best(const Probe& probe, double likely) const {
  if (spans_.empty()) return std::nullopt;
  std::vector<std::size_t> labels = best_within(probe, likely);
  for (double allowed = std::max({likely, rounding_, size_ / 1e6});
       labels.empty() && std::isfinite(allowed);) {
    allowed = allowed > size_ ? std::numeric_limits<double>::infinity() : 4 * allowed;
    labels = search(probe, allowed);
  }
  return labels.empty() ? std::nullopt : std::optional(labels.front());
}

}  // namespace truecurve::formats
