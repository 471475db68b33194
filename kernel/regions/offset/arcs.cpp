// Arc fitting. Segments and circular arcs stay as they are, and each smooth run of other pieces
// becomes biarcs between its own exact ends.
#include "kernel/regions/offset/arcs.hpp"

#include "kernel/query_context.hpp"
#include "kernel/regions/offset/frame_pen.hpp"
#include "kernel/regions/offset/style_checks.hpp"
#include "kernel/regions/offset/track.hpp"

namespace truecurve {
namespace detail {
namespace offsets {
namespace {

bool is_kept(const Chain& chain, const Chain::Piece& piece) {
  return piece.degree == 1 || (piece.degree == 0 && is_circle_or_arc(chain.others[piece.first]));
}

class ArcWriter {
 public:
  ArcWriter(const Chain& chain, const Number& tolerance, double reserve)
      : chain_(chain), frame_(chain, 0), pen_(frame_), rounding_(rounding_share(frame_, 0)) {
    // A fiftieth is left for the rounding of what is written.
    const double spent = frame_.local(reserve);
    request_ = {.tolerance = (0.98 * tolerance_in(frame_, tolerance, 0, spent)) - rounding_ - spent,
                .resolution = frame_.resolution(),
                .is_frugal = true};
    require_fit(tracks_of(chain, frame_), request_.tolerance);
  }

  HeldPath write() && {
    std::size_t i = 0;
    for (const std::size_t end : chain_.subpath_ends) {
      pen_.path().move_to(chain_.start_of(chain_.pieces[i]));
      for (; i < end; ++i) add_piece(i);
      flush(chain_.end_of(chain_.pieces[end - 1]));
      if (!pen_.path().is_drawing()) pen_.path().line_to(Point(pen_.path().current()));
      pen_.path().end_subpath();
    }
    const Path path = pen_.path().build();
    unshared_chain(path).marks = chain_.marks;
    return {path, frame_.world(safe_bound(worst_ + rounding_))};
  }

 private:
  /// Files hold few digits, so tangents that were meant to agree differ by up to about this angle.
  static constexpr double smooth_turn = 0x1p-7;

  void add_piece(std::size_t index) {
    const Chain::Piece& piece = chain_.pieces[index];
    const Shape shape = chain_.shape(index);
    if (is_point(shape)) return;
    if (is_kept(chain_, piece)) {
      flush(chain_.start_of(piece));
      pen_.path().add(shape, chain_.end_of(piece));
      return;
    }
    std::vector<PlainBezier> spans;
    add_plain_spans(shape, frame_, spans);
    const double noise = frame_.resolution() / 16;
    if (!run_.empty() &&
        norm(run_.back().end_tangent(noise) - spans.front().start_tangent(noise)) > smooth_turn)
      flush(chain_.start_of(piece));
    run_.insert(run_.end(), spans.begin(), spans.end());
  }

  void flush(const Point& end) {
    if (run_.empty()) return;
    std::vector<FittedArc> arcs;
    worst_ = std::max(worst_, fit_biarcs(run_, request_, arcs));
    require_pieces(static_cast<double>(count_ += arcs.size()), "the tolerance");
    pen_.resume();
    for (const FittedArc& fitted : std::span(arcs).first(arcs.size() - 1))
      pen_.arc_to(fitted.arc, fitted.end);
    pen_.arc_to(arcs.back().arc, end);
    run_.clear();
  }

  const Chain& chain_;
  WorkingFrame frame_;
  FramePen pen_;
  double rounding_;
  BiarcRequest request_;
  std::vector<PlainBezier> run_;
  std::size_t count_ = 0;
  double worst_ = 0;
};

}  // namespace
}  // namespace offsets

HeldPath in_arcs(const Curve& curve, const Number& tolerance, double reserve) {
  const FloatEnvironment environment;
  offsets::require_tolerance(tolerance);
  const std::shared_ptr<const Chain> chain = offsets::path_chain(curve);
  if (!std::ranges::all_of(chain->pieces, [&](const Chain::Piece& piece) {
        return offsets::is_kept(*chain, piece);
      }))
    return offsets::ArcWriter(*chain, tolerance, reserve).write();
  auto path = Access::make<Path>();
  Access::chain(path) = chain;
  return {path, 0};
}

}  // namespace detail

Path arcs(const Curve& curve, const Number& tolerance, const Options& options) {
  const detail::QueryContext context(options);
  return detail::in_arcs(curve, tolerance).path;
}

}  // namespace truecurve
