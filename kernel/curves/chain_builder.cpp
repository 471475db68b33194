#include "kernel/curves/chain_builder.hpp"

#include <limits>
#include <utility>

#include "kernel/numbers/number.hpp"
#include "truecurve/error.hpp"

namespace truecurve::detail {

ChainBuilder ChainBuilder::for_commands() {
  ChainBuilder builder;
  builder.keeps_marks_ = true;
  return builder;
}

void ChainBuilder::reserve(std::size_t pieces, std::size_t points) {
  chain_->pieces.reserve(pieces);
  chain_->points.reserve(points);
}

void ChainBuilder::move_to(const Point& point) {
  end_subpath();
  start_ = point;
  has_just_closed_ = false;
}

void ChainBuilder::start_polynomial(std::size_t degree) {
  if (!is_drawing_ || chain_->pieces.back().degree == 0) chain_->points.push_back(current());
  chain_->pieces.push_back(
      {static_cast<std::uint32_t>(chain_->points.size() - 1), static_cast<std::uint32_t>(degree)});
  is_drawing_ = true;
}

void ChainBuilder::curve_to(std::span<const Point> controls) {
  start_polynomial(controls.size());
  chain_->points.insert(chain_->points.end(), controls.begin(), controls.end());
}

void ChainBuilder::add(Shape piece, const std::optional<Point>& end) {
  if (!is_drawing_ && !end) start_ = start_of(piece);
  if (const auto* bezier = std::get_if<BezierShape>(&piece);
      bezier != nullptr && bezier->weights.empty()) {
    curve_to(std::span(bezier->points).subspan(1));
    return;
  }
  chain_->other_ends.push_back({current(), end ? *end : end_of(piece)});
  chain_->pieces.push_back({static_cast<std::uint32_t>(chain_->others.size()), 0});
  chain_->others.push_back(std::move(piece));
  is_drawing_ = true;
}

void ChainBuilder::close() {
  if (keeps_marks_ && !is_drawing_ && !has_just_closed_) chain_->marks.dots.push_back(start_);
  if (!is_same(current(), start_)) line_to(start_);
  finish_subpath();
  has_just_closed_ = true;
}

void ChainBuilder::end_subpath() {
  if (keeps_marks_ && is_drawing_ && is_same(current(), start_))
    chain_->marks.unclosed.push_back(static_cast<std::uint32_t>(chain_->subpath_ends.size()));
  finish_subpath();
}

void ChainBuilder::finish_subpath() {
  if (!is_drawing_) return;
  start_ = current();
  is_drawing_ = false;
  chain_->subpath_ends.push_back(static_cast<std::uint32_t>(chain_->pieces.size()));
}

Path ChainBuilder::build() {
  end_subpath();
  // A conic has up to four spans, and those too are numbered in 32 bits.
  if (chain_->points.size() + (4 * chain_->others.size()) >= std::numeric_limits<SpanIndex>::max())
    throw Error(ErrorCode::limit_exceeded, "a path may have at most 2^32 points");
  auto path = Access::make<Path>();
  Access::chain(path) = std::move(chain_);
  return path;
}

}  // namespace truecurve::detail
