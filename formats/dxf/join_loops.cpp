// Chaining subpaths into loops. Under the even-odd rule it does not matter which ends are chained
// where several meet, so all that is needed is an even number at each junction.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "formats/dxf/copies.hpp"
#include "formats/dxf/duplicates.hpp"
#include "formats/dxf/dxf.hpp"
#include "formats/dxf/loose_ends.hpp"
#include "formats/dxf/moved_ends.hpp"
#include "formats/dxf/numbers.hpp"
#include "formats/text/double_text.hpp"
#include "formats/text/strings.hpp"
#include "kernel/curves/box.hpp"
#include "truecurve/error.hpp"

namespace truecurve::formats {

namespace dxf {
namespace {

/// The longer side of the box round the open subpaths.
double size_of_open(const std::vector<Subpath>& subpaths) {
  detail::Box box;
  for (const Subpath& subpath : subpaths) {
    if (subpath.start == subpath.end) continue;
    for (const Point& point : landmarks(subpath)) {
      box.include(point.x.to_double(), point.y.to_double());
    }
  }
  return std::max({0.0, box.max_x - box.min_x, box.max_y - box.min_y});
}

class Joiner {
 public:
  Joiner(const Drawing& drawing, const std::optional<Number>& tolerance)
      : subpaths_(nonempty_subpaths(drawing)),
        tolerance_(tolerance ? *tolerance
                             : default_tolerance(size_of_open(subpaths_), drawing.unit)) {}

  JoinedLoops join_loops() && {
    link_subpaths();
    bring_ends_together();
    settle_duplicates(links_, subpaths_, junctions_.size(), tolerance_);
    list_ends();
    check_closed();
    note_copies();
    note_moves("close the outline");
    return {.outline = Path(loops()), .notes = std::move(notes_)};
  }

  JoinedLines join_lines() && {
    link_subpaths();
    bring_ends_together();
    list_ends();
    note_copies();
    note_moves("join the lines");
    std::vector<DrawingShape> shapes;
    for (std::size_t first = 0; first < links_.size(); ++first) {
      if (!links_[first].is_used) continue;
      if (const std::vector<Curve> line = line_through(first); !line.empty())
        shapes.emplace_back(*subpaths_[first].shape).curve = Path({line});
    }
    return {.shapes = std::move(shapes), .notes = std::move(notes_)};
  }

 private:
  void bring_ends_together() {
    const std::vector<std::size_t> targets = gather(junctions_, tolerance_);
    for (Link& link : links_) {
      if (link.from == link.to) continue;
      link.from = targets[link.from];
      link.to = targets[link.to];
    }
  }

  /// A closed subpath has no junctions: its link runs from 0 to 0.
  void link_subpaths() {
    std::map<std::pair<Number, Number>, std::size_t> numbers;
    Copies copies;
    for (const Subpath& subpath : subpaths_) {
      Link link{.original = copies.add(subpath.pieces)};
      link.is_used = link.original == links_.size();
      const auto attach = [&](const Point& point, const detail::Shape& piece) {
        const auto [entry, is_new] = numbers.try_emplace({point.x, point.y}, junctions_.size());
        if (is_new) junctions_.push_back({.point = point});
        Junction& junction = junctions_[entry->second];
        junction.is_loose = junction.is_loose != link.is_used;
        junction.is_firm = junction.is_firm || std::holds_alternative<detail::BezierShape>(piece);
        return entry->second;
      };
      if (subpath.start != subpath.end) {
        link.from = attach(subpath.start, subpath.pieces.front());
        link.to = attach(subpath.end, subpath.pieces.back());
      }
      links_.push_back(link);
    }
  }

  [[nodiscard]] bool is_closed(std::size_t subpath) const {
    return subpaths_[subpath].start == subpaths_[subpath].end;
  }

  /// A subpath that closes on itself needs no others, and is not listed.
  void list_ends() {
    ends_at_.resize(junctions_.size());
    for (std::size_t i = links_.size(); i-- > 0;) {
      const Link& link = links_[i];
      if (!link.is_used || link.from == link.to) continue;
      ends_at_[link.from].push_back(i);
      ends_at_[link.to].push_back(i);
    }
  }

  [[nodiscard]] const std::string& name_at(std::size_t junction) const {
    return subpaths_[ends_at_[junction].back()].shape->name;
  }

  [[nodiscard]] std::string gap_message(std::size_t end, std::vector<std::size_t> odd) const {
    const Point& point = junctions_[end].point;
    const auto gap_to = [&](std::size_t other) { return distance(point, junctions_[other].point); };
    std::erase(odd, end);
    const std::size_t nearest = std::ranges::min(odd, {}, gap_to);
    return fmt::format(
        "the outline is open at {}, an end of {}. The nearest loose end is {:.3g} away, at {} on "
        "{}, and the join tolerance is {}. Close the gap, raise --join-tolerance, or choose the "
        "outline's layer with --layer",
        point_text(point), name_at(end), gap_to(nearest), point_text(junctions_[nearest].point),
        name_at(nearest), format_double(tolerance_.to_double()));
  }

  void check_closed() const {
    std::vector<std::size_t> odd;
    for (std::size_t i = 0; i < ends_at_.size(); ++i) {
      if (ends_at_[i].size() % 2 != 0) odd.push_back(i);
    }
    if (odd.empty()) return;
    const std::size_t worst =
        std::ranges::min(odd, {}, [&](std::size_t junction) { return ends_at_[junction].size(); });
    const std::string cause =
        ends_at_[worst].size() == 1
            ? gap_message(worst, odd)
            : fmt::format(
                  "the outline branches at {}, where {} ends meet, one of them of {}, so it has no "
                  "inside. Remove the stray entity, or choose the outline's layer with --layer",
                  point_text(junctions_[worst].point), ends_at_[worst].size(), name_at(worst));
    throw Error(ErrorCode::invalid_curve,
                fmt::format("{} ({} loose ends in all)", cause, odd.size()));
  }

  void note_copies() {
    const auto first = std::ranges::find(links_, false, &Link::is_used);
    if (first == links_.end()) return;
    const Subpath& subpath = subpaths_[static_cast<std::size_t>(first - links_.begin())];
    const auto count = static_cast<std::size_t>(std::ranges::count(links_, false, &Link::is_used));
    notes_.push_back(fmt::format("left out {}, first {} at {}",
                                 counted(count, "duplicate", "duplicates"), subpath.shape->name,
                                 point_text(subpath.start)));
  }

  void note_moves(std::string_view purpose) {
    std::size_t count = 0;
    double furthest = -1;
    std::string where;
    for (std::size_t i = 0; i < links_.size(); ++i) {
      if (!links_[i].is_used || is_closed(i)) continue;
      const auto record = [&](const Point& end, const Point& target) {
        if (end == target) return;
        ++count;
        if (const double moved = distance(end, target); moved > furthest) {
          furthest = moved;
          where = fmt::format("{} to {}", subpaths_[i].shape->name, point_text(target));
        }
      };
      record(subpaths_[i].start, junctions_[links_[i].from].point);
      record(subpaths_[i].end, junctions_[links_[i].to].point);
    }
    if (count == 0) return;
    notes_.push_back(
        fmt::format("moved {} to {} (join tolerance {}); the furthest, by {:.3g}, "
                    "is that of {}",
                    counted(count, "end", "ends"), purpose, format_double(tolerance_.to_double()),
                    furthest, where));
  }

  /// Adds the subpath to a loop that has got to `junction`, and returns where it gets to next.
  std::size_t follow(std::size_t subpath, std::size_t junction, std::vector<Curve>& loop) {
    Link& link = links_[subpath];
    link.is_used = false;
    Pieces pieces = is_closed(subpath)
                        ? subpaths_[subpath].pieces
                        : with_ends(subpaths_[subpath], junctions_[link.from].point,
                                    junctions_[link.to].point, tolerance_.to_double());
    const bool forward = link.from == junction;
    if (!forward) std::ranges::reverse(pieces);
    for (detail::Shape& piece : pieces) {
      loop.push_back(detail::curve_from(forward ? std::move(piece) : detail::reversed(piece)));
    }
    return forward ? link.to : link.from;
  }

  /// Each loop takes its place in the list, its direction and its start from its first subpath.
  std::vector<std::vector<Curve>> loops() {
    std::vector<std::vector<Curve>> result;
    for (std::size_t first = 0; first < links_.size(); ++first) {
      if (!links_[first].is_used) continue;
      std::vector<Curve> loop;
      const std::size_t start = links_[first].from;
      for (std::size_t at = follow(first, start, loop); at != start;) {
        std::vector<std::size_t>& ends = ends_at_[at];
        while (!links_[ends.back()].is_used) ends.pop_back();
        at = follow(ends.back(), at, loop);
      }
      if (!loop.empty()) result.push_back(std::move(loop));
    }
    return result;
  }

  /// The link that continues `link` at a junction, if no third ends there and it is not yet
  /// followed.
  [[nodiscard]] std::optional<std::size_t> sequel(std::size_t link, std::size_t junction) const {
    if (links_[link].from == links_[link].to || ends_at_[junction].size() != 2) return std::nullopt;
    const std::vector<std::size_t>& ends = ends_at_[junction];
    const std::size_t other = ends[0] == link ? ends[1] : ends[0];
    return links_[other].is_used ? std::optional(other) : std::nullopt;
  }

  /// It has the direction of that subpath, and if it is a loop starts with it.
  std::vector<Curve> line_through(std::size_t subpath) {
    std::size_t link = subpath;
    std::size_t at = links_[link].from;
    while (const std::optional<std::size_t> before = sequel(link, at)) {
      link = *before;
      at = links_[link].from == at ? links_[link].to : links_[link].from;
      if (link == subpath) break;
    }
    std::vector<Curve> line;
    for (std::optional<std::size_t> next = link; next; next = sequel(*next, at))
      at = follow(*next, at, line);
    return line;
  }

  std::vector<Subpath> subpaths_;
  Number tolerance_;
  std::vector<Link> links_;  // One for each subpath.
  std::vector<Junction> junctions_;
  std::vector<std::vector<std::size_t>> ends_at_;  // The links at each junction, last first.
  std::vector<std::string> notes_;
};

template <class Joined>
Joined joined(const Drawing& drawing, const std::optional<Number>& tolerance,
              Joined (Joiner::*join)() &&) {
  if (tolerance && *tolerance < 0) {
    throw Error(ErrorCode::invalid_argument, "the join tolerance must not be negative");
  }
  try {
    return (Joiner(drawing, tolerance).*join)();
  } catch (const Error& error) {
    throw Error(error.code(), drawing.source + ": " + error.what());
  }
}

}  // namespace
}  // namespace dxf

JoinedLoops join_loops(const Drawing& drawing, const std::optional<Number>& tolerance) {
  return dxf::joined(drawing, tolerance, &dxf::Joiner::join_loops);
}

JoinedLines join_lines(const Drawing& drawing, const std::optional<Number>& tolerance) {
  return dxf::joined(drawing, tolerance, &dxf::Joiner::join_lines);
}

}  // namespace truecurve::formats
