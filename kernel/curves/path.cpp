#include "truecurve/path.hpp"

#include <array>
#include <string>
#include <utility>

#include "kernel/access.hpp"
#include "kernel/curves/chain_builder.hpp"
#include "kernel/curves/inline_decimals.hpp"
#include "predicates/floating/float_environment.hpp"
#include "truecurve/error.hpp"

namespace truecurve {
namespace {

std::array<Point, 2> ends_of(const Curve& piece, const detail::Shape& shape) {
  const auto& chain = detail::Access::chain(piece);
  if (chain && !chain->other_ends.empty()) return chain->other_ends.front();
  return {detail::start_of(shape), detail::end_of(shape)};
}

/// Sets the control points of a polynomial piece that is held inline. Any other piece has none.
std::span<const Point> inline_controls(const Curve& piece, std::array<Point, 4>& storage) {
  const detail::InlineCurve& small = detail::Access::small(piece);
  if (small.degree == 0 || small.form != detail::InlineCurve::Form::bezier) return {};
  for (std::size_t i = 0; i <= small.degree; ++i) storage[i] = detail::inline_point(small, i);
  return std::span(storage).first(small.degree + 1);
}

}  // namespace

Path::Path(const std::vector<std::vector<Curve>>& subpaths) {
  const detail::FloatEnvironment environment;
  detail::ChainBuilder builder;
  std::size_t index = 0;
  const auto refuse = [&index](const char* cause) {
    throw Error(ErrorCode::invalid_curve,
                "piece " + std::to_string(index) + " of the path " + cause);
  };
  const auto go_on_from = [&](const Point& start) {
    if (!builder.is_drawing()) builder.move_to(start);
    if (builder.current() != start) refuse("does not start where the piece before it ends");
    ++index;
  };
  std::size_t count = 0;
  for (const auto& subpath : subpaths) count += subpath.size();
  builder.reserve(count, count + subpaths.size());
  std::array<Point, 4> storage;
  for (const auto& subpath : subpaths) {
    for (const Curve& piece : subpath) {
      if (const auto controls = inline_controls(piece, storage); !controls.empty()) {
        go_on_from(controls.front());
        builder.curve_to(controls.subspan(1));
        continue;
      }
      if (detail::is_path(piece)) refuse("is itself a path");
      detail::Shape shape = detail::shape_of(piece);
      const auto* bezier = std::get_if<detail::BezierShape>(&shape);
      if (bezier != nullptr && bezier->domain != detail::Domain::unit) refuse("is a ray or a line");
      const auto [start, end] = ends_of(piece, shape);
      go_on_from(start);
      builder.add(std::move(shape), end);
    }
    builder.end_subpath();
  }
  *this = builder.build();
  detail::Access::chain(*this)->tree();  // Now, so that no query has to allocate it.
}

PathBuilder& PathBuilder::move_to(const Point& point) {
  start_ = current_ = point;
  drawing_ = has_just_closed_ = false;
  return *this;
}

PathBuilder& PathBuilder::add(Curve piece, const Point& end) {
  if (!std::exchange(drawing_, true)) {
    subpaths_.emplace_back();
    is_closed_.push_back(false);
  }
  subpaths_.back().push_back(std::move(piece));
  current_ = end;
  return *this;
}

PathBuilder& PathBuilder::line_to(const Point& end) { return add(Segment(current_, end), end); }

PathBuilder& PathBuilder::quadratic_to(const Point& control, const Point& end) {
  return add(Bezier(current_, control, end), end);
}

PathBuilder& PathBuilder::cubic_to(const Point& first_control, const Point& second_control,
                                   const Point& end) {
  return add(Bezier(current_, first_control, second_control, end), end);
}

PathBuilder& PathBuilder::arc_to(const SvgArc& arc, const Point& end) {
  return add(Arc::from_svg(current_, end, arc), end);
}

PathBuilder& PathBuilder::close() {
  if (current_ != start_) line_to(start_);
  if (drawing_) {
    is_closed_.back() = true;
  } else if (!has_just_closed_) {
    dots_.push_back(start_);
  }
  drawing_ = false;
  has_just_closed_ = true;
  return *this;
}

Path PathBuilder::build() const {
  Path path(subpaths_);
  detail::Chain& chain = detail::unshared_chain(path);
  chain.marks.dots = dots_;
  for (std::uint32_t i = 0, begin = 0; i < is_closed_.size(); begin = chain.subpath_ends[i++]) {
    if (!is_closed_[i] && chain.start_of(chain.pieces[begin]) ==
                              chain.end_of(chain.pieces[chain.subpath_ends[i] - 1]))
      chain.marks.unclosed.push_back(i);
  }
  return path;
}

}  // namespace truecurve
