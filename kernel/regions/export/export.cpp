#include "kernel/regions/export/export.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "kernel/regions/export/cleaned_region.hpp"
#include "kernel/regions/export/outlines.hpp"
#include "kernel/regions/export/rounding.hpp"
#include "kernel/regions/offset/arcs.hpp"
#include "kernel/regions/region_data.hpp"
#include "kernel/regions/repair/untangling.hpp"
#include "truecurve/error.hpp"

namespace truecurve::detail {
namespace {

using repair::GridRequest;
using repair::MovedOutline;

void require_positive(const std::optional<Number>& value, const std::string& name) {
  if (value && *value <= 0) throw Error(ErrorCode::invalid_argument, name + " must be positive");
  if (value && std::isinf(value->to_double()))
    throw Error(ErrorCode::invalid_argument, name + " is beyond the range of doubles");
}

GridRequest grid_for(const Path& path, const Number& step, double approximated) {
  const double rounding = rounding_bound(path);
  if (std::isinf(rounding))
    throw Error(ErrorCode::limit_exceeded, "a coordinate is beyond the range of doubles");
  if (step < 4 * rounding) {
    const auto exponent = static_cast<int>(std::ceil(std::log10(4 * rounding)));
    throw Error(ErrorCode::invalid_argument,
                "the grid is finer than doubles can hold at these coordinates; 1e" +
                    std::to_string(exponent) + " would do");
  }
  return {step, rounding + approximated};
}

/// Such a piece has no span.
bool has_piece_of_no_length(const Path& path) {
  const Chain& chain = *Access::chain(path);
  Index next = 0;
  for (const Span& span : chain.table().spans) next += span.links.piece == next ? 1 : 0;
  return next < chain.pieces.size();
}

Path reversed_contours(const Path& path) {
  const Chain& chain = *Access::chain(path);
  ChainBuilder result;
  result.reserve(chain.pieces.size(), chain.points.size());
  Index begin = 0;
  for (const Index end : chain.subpath_ends) {
    result.move_to(chain.end_of(chain.pieces[end - 1]));
    for (Index i = end; i-- > begin;)
      result.add(reversed(chain.shape(i)), chain.start_of(chain.pieces[i]));
    begin = end;
  }
  return result.build();
}

class Exporter {
 public:
  Exporter(const ExportOptions& options, Notation& notation, bool keeps_implied_points)
      : options_(options),
        notation_(notation),
        keeps_implied_points_(keeps_implied_points),
        winding_(options.direction == Orientation::clockwise ? -1 : 1),
        merging_(options.grid || notation.keeps_extrema() ? Merging::keeps_extrema : Merging::all),
        tolerance_(options.tolerance) {
    if (options.grid) tolerance_ = notation.tolerance_on_grid(*options.grid, tolerance_);
  }

  ExportedOutline run(Region region, ExportReport* report) && {
    double earlier = Access::data(region)->approximated_within;
    if (options_.clean) {
      CleanedRegion result = cleaned(region, options_.clean->to_double(), merging_);
      region = std::move(result.region);
      moved_ = result.distance;
    }
    const std::optional<Boundary> fitted =
        options_.arcs ? fit_arcs(region, *options_.arcs, earlier) : std::nullopt;
    const Boundary& boundary = fitted ? *fitted : boundary_of(region);
    if (options_.grid) {
      const Path rounded = rounded_with_touches(boundary, merging_);
      grid_for(rounded, *options_.grid, 0);  // It is refused before curves are fitted that finely.
      hold(rounded);
      make_valid();
    } else if (!is_valid_as_rounded(boundary)) {
      make_valid();
    }
    if (report != nullptr) {
      const double rounding =
          moved_ > 0 || earlier > 0 ? rounding_.value_or(rounding_bound(held_)) : 0;
      moved_ = sum_of_distances(moved_, earlier);
      const std::size_t contours = Access::chain(held_)->subpath_ends.size();
      *report = {std::move(region),
                 sum_of_distances(approximated_, sum_of_distances(moved_, rounding)),
                 face_ends_.size(), contours - face_ends_.size(), chord_share_};
    }
    unshared_chain(held_).inner_winding = static_cast<std::int8_t>(winding_);
    return {std::move(held_), std::move(face_ends_)};
  }

 private:
  /// Nothing if it is all arcs already. What an offset has taken comes out of their distance,
  /// unless that would leave less than half.
  std::optional<Boundary> fit_arcs(const Region& region, const Number& distance, double earlier) {
    const Path outline = rounded_with_touches(boundary_of(region), Merging::all);
    try {
      const auto [path, reached] =
          in_arcs(outline, 2 * earlier < distance ? distance - earlier : distance,
                  rounding_bound(outline) + (0x1p-41 * largest_coordinate_of(outline)));
      if (reached == 0) return std::nullopt;
      moved_ =
          sum_of_distances(moved_, sum_of_distances(reached.to_double(), rounding_bound(outline)));
      return boundary_within(path, 1, Touching::touch);
    } catch (const Error& error) {
      constexpr std::string_view name = "the tolerance";
      const std::string_view message = error.what();
      if (!message.starts_with(name)) throw;
      throw Error(error.code(), "the distance for arcs" + std::string(message.substr(name.size())));
    }
  }

  /// Returns whether the path reads back as it is.
  bool hold(const Path& counter_clockwise) {
    const Path path = winding_ > 0 ? counter_clockwise : reversed_contours(counter_clockwise);
    held_ = path;  // This frees the last one first.
    auto [held, tolerance] = notation_.hold(path, tolerance_);
    const bool is_unchanged = is_same_curve(held, path);
    if (!is_unchanged) held_ = std::move(held);
    approximated_ = tolerance.to_double();
    return is_unchanged;
  }

  /// Whether what is held is valid, and has the boundary's contours and touches. Otherwise its
  /// subpaths may not be the contours of what it fills.
  bool is_valid_like(const Boundary& boundary) {
    survey_ = survey_of(held_, winding_);
    face_ends_ = boundary.face_ends;
    return survey_.is_valid() && !survey_.has_self_touch && !has_piece_of_no_length(held_) &&
           survey_.contours == boundary.contour_ends.size() &&
           survey_.contours == Access::chain(held_)->subpath_ends.size() &&
           survey_.outer_contours == face_ends_.size() &&
           survey_.touches == boundary.touches.size() &&
           survey_.passes_through_touches == boundary.passes_through_touches();
  }

  bool is_valid_as_rounded(const Boundary& boundary) {
    const RoundedOutline rounded = rounded_outline(boundary, merging_);
    if (hold(rounded.path) && rounded.has_all_touches &&
        is_unchanged_by_rounding(boundary, QueryContext({}))) {
      face_ends_ = boundary.face_ends;
      return true;
    }
    if (is_valid_like(boundary)) return true;
    if (rounded.has_all_touches || survey_.conflicts.empty()) return false;
    const Boundary split = split_at_touches(boundary);
    hold(rounded_outline(split, merging_).path);
    return is_valid_like(split);
  }

  MovedOutline untangle() {
    if (!options_.grid) return repair::untangled(held_, survey_, notation_);
    GridRequest grid = grid_for(held_, *options_.grid, approximated_);
    grid.keeps_implied_points = keeps_implied_points_;
    return repair::untangled_on_grid(held_, grid, notation_);
  }

  /// One round is enough if the untangled edges read back as they are. An arc may not quite, so
  /// after a few rounds there are none.
  void make_valid() {
    constexpr int rounds_with_arcs = 3;
    double approximated = 0;
    rounding_ = rounding_bound(held_);
    for (int round = 0;; ++round) {
      if (round > rounds_with_arcs + 1)
        throw std::logic_error("truecurve: an untangled outline is not valid");
      approximated = sum_of_distances(approximated, approximated_);
      if (round > 0) moved_ = sum_of_distances(moved_, rounding_bound(held_));
      if (round == rounds_with_arcs) {
        const HeldPath plain = options_.arcs ? in_chords(held_, (*options_.arcs / 128).to_double())
                                             : in_cubics(held_, tolerance_);
        approximated = sum_of_distances(approximated, plain.tolerance.to_double());
        held_ = notation_.hold(plain.path, tolerance_).path;
        survey_ = survey_of(held_, winding_);
      }
      Boundary boundary = [&] {
        const MovedOutline moved = untangle();
        moved_ = sum_of_distances(moved_, moved.distance);
        chord_share_ += moved.chord_share;
        held_ = moved.path;
        return boundary_within(moved.path, winding_, Touching::kept_touch);
      }();
      const Path path = rounded_outline(boundary, Merging::segments_only).path;
      boundary.subcurves = std::vector<Subcurve>();  // Only its counts are still needed.
      boundary.sources.clear();
      hold(path);
      // A piece that the notation has cut would have a vertex off the grid.
      const bool is_uncut =
          Access::chain(held_)->pieces.size() == Access::chain(path)->pieces.size();
      if (is_valid_like(boundary) && (is_uncut || !options_.grid)) break;
    }
    approximated_ = sum_of_distances(approximated, approximated_);
  }

  const ExportOptions& options_;
  Notation& notation_;
  bool keeps_implied_points_;
  int winding_;
  Merging merging_;
  std::optional<Number> tolerance_;

  Path held_ = ChainBuilder().build();
  Survey survey_;
  std::vector<Index> face_ends_;
  double approximated_ = 0;  ///< By pieces that stand for those that the notation cannot hold.
  double moved_ = 0;         ///< By cleaning and untangling.
  std::optional<double> rounding_;  ///< Of the outline before it was untangled.
  double chord_share_ = 0;
};

}  // namespace

ExportedOutline export_region(const Region& region, const ExportOptions& options,
                              Notation& notation, ExportReport* report, bool keeps_implied_points) {
  const FloatEnvironment environment;
  require_positive(options.grid, "the grid");
  require_positive(options.clean, "the distance for cleaning");
  require_positive(options.arcs, "the distance for arcs");
  if (options.tolerance && *options.tolerance <= 0)
    throw Error(ErrorCode::invalid_argument, "the tolerance must be positive");
  if (options.direction == Orientation::collinear)
    throw Error(ErrorCode::invalid_argument,
                "the direction must be clockwise or counter-clockwise");
  return Exporter(options, notation, keeps_implied_points).run(region, report);
}

Path export_curve(const Curve& curve, const std::optional<Number>& tolerance, Notation& notation) {
  const FloatEnvironment environment;
  if (tolerance && *tolerance <= 0)
    throw Error(ErrorCode::invalid_argument, "the tolerance must be positive");
  if (!is_path(curve)) return notation.hold(Path({{curve}}), tolerance).path;
  auto path = Access::make<Path>();
  Access::chain(path) = Access::chain(curve);
  const int winding = sign_of(Access::chain(path)->inner_winding);
  Path held = notation.hold(path, tolerance).path;
  if (winding == 0 || is_same_curve(held, path) ||
      (!has_piece_of_no_length(held) && survey_of(held, winding).is_valid()))
    return held;
  const ExportOptions options{
      .tolerance = tolerance,
      .direction = winding > 0 ? Orientation::counter_clockwise : Orientation::clockwise};
  return export_region(Region(path), options, notation, nullptr).path;
}

GriddedPath on_grid(const Path& path, const Number& grid, Notation& notation) {
  const FloatEnvironment environment;
  require_positive(grid, "the grid");
  grid_for(path, grid, 0);  // It is refused before curves are fitted that finely.
  const auto [held, tolerance] = notation.hold(path, notation.tolerance_on_grid(grid, {}));
  const GridRequest request = grid_for(held, grid, tolerance.to_double());
  MovedOutline moved = repair::rounded_to_grid(held, request, notation);
  const bool has_moved = moved.distance > 0 || tolerance > 0;
  return {std::move(moved.path), has_moved ? sum_of_distances(moved.distance, request.spent) : 0};
}

GriddedPath on_grid(const Path& path, const Number& grid) {
  Notation exact;
  return on_grid(path, grid, exact);
}

}  // namespace truecurve::detail
