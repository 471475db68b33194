#include "kernel/regions/offset/track.hpp"

#include <utility>

#include "kernel/geometry/conics.hpp"
#include "kernel/regions/arrangement/outline.hpp"
#include "predicates/checkpoint.hpp"
#include "truecurve/error.hpp"

namespace truecurve::detail::offsets {
namespace {

/// A vector of any size, as its length and direction.
struct Polar {
  double length;
  Vec direction;

  static Polar of(const Point& point) {
    const Vec given{point.x.to_double(), point.y.to_double()};
    const double size = std::max(std::abs(given.x), std::abs(given.y));
    if (!std::isnormal(size))
      throw Error(ErrorCode::limit_exceeded, "an arc's radius is beyond the range of doubles");
    const double length = norm(given / size);
    return {length * size, given / size / length};
  }
};

bool is_gap(const Vec& from, const Vec& to, double resolution) {
  return dot(to - from, to - from) > resolution * resolution / 16;
}

class TrackReader {
 public:
  TrackReader(const Chain& chain, const WorkingFrame& frame) : chain_(chain), frame_(frame) {}

  Track read(std::size_t begin, std::size_t end, bool is_unclosed) {
    const Point& first = chain_.start_of(chain_.pieces[begin]);
    track_ = Track::from(at_ = frame_.local(first));
    track_.elements.reserve(end - begin);
    track_.is_closed = !is_unclosed && is_same(first, chain_.end_of(chain_.pieces[end - 1]));
    for (std::size_t i = begin; i < end; ++i) add_piece(i, end - begin == 1);
    track_.finish(frame_.resolution());
    return std::move(track_);
  }

 private:
  void add(Element element, const Vec& end) {
    track_.add(std::move(element), at_ = end, frame_.resolution());
  }

  void add_piece(std::size_t index, bool is_alone) {
    const Chain::Piece& piece = chain_.pieces[index];
    const Vec end = frame_.local(chain_.end_of(piece));
    if (piece.degree == 1) {
      if (!is_same(chain_.start_of(piece), chain_.end_of(piece)))
        add({PlainArc::segment(at_, end)}, end);
    } else if (piece.degree != 0) {
      add_curve(chain_.shape(index));
    } else if (const Shape& shape = chain_.others[piece.first]; is_circle_or_arc(shape)) {
      const auto& conic = std::get<ConicShape>(shape);
      if (is_alone && conic.closed) track_.circle = &conic;
      if (!is_point(shape)) add_circular(conic, end);
    } else {
      add_curve(shape);
    }
  }

  void add_curve(const Shape& shape) {
    if (is_point(shape)) return;
    spans_.clear();
    add_plain_spans(shape, frame_, spans_);
    Joint joint = Joint::corner;
    for (const PlainBezier& span : spans_)
      add({{}, std::make_shared<PlainBezier>(span), std::exchange(joint, Joint::knot)}, span.end());
  }

  void add_circular(const ConicShape& conic, const Vec& end) {
    const Polar from = Polar::of(conic.from);
    const Polar u = Polar::of(conic.u);
    const Vec v = Polar::of(conic.v).direction;
    const Vec to = Polar::of(conic.to).direction;
    const double way = conic.increasing ? 1 : -1;
    const double sense = cross(u.direction, v) > 0 ? way : -way;
    const auto tangent = [&](const Vec& spoke) {
      return ((v * spoke.x) - (u.direction * spoke.y)) * way;
    };
    const double radius = frame_.local(from.length * u.length);
    const Vec first = tangent(from.direction);
    const Vec last = tangent(to);
    const double turn = cross(first, last) * sense;
    const bool is_long =
        conic.closed || (dot(first, last) > 0 &&
                         (std::abs(turn) > 0x1p-40 ? turn < 0 : geometry::is_nearly_whole(conic)));
    if (is_long) {
      const Vec halfway = at_ + (first.perpendicular() * (2 * radius * sense));
      add({circular(first, opposite(first), sense, radius, halfway)}, halfway);
    }
    add({circular(is_long ? opposite(first) : first, last, sense, radius, end)}, end);
  }

  /// Its radius is kept. A flat arc's turn is fixed better by its chord than by its tangents.
  [[nodiscard]] PlainArc circular(const Vec& first, const Vec& last, double sense, double radius,
                                  const Vec& end) const {
    PlainArc turn = PlainArc::pivot({}, first, last, sense);
    if (radius > 4) {
      const double sine = norm(end - at_) / (2 * radius);
      turn.bulge = sense * sine / (1 + std::sqrt(1 - (sine * sine)));
    }
    PlainArc arc = turn.over(at_, end);
    if (radius < 0x1p500) arc.reach = std::abs(arc.bulge) * radius;
    return arc;
  }

  const Chain& chain_;
  const WorkingFrame& frame_;
  Track track_;
  Vec at_{};
  std::vector<PlainBezier> spans_;
};

}  // namespace

// A gap could hide a turn, and with it a wedge of the band. So an arc is moved to close it, and a
// curve's first arc will be.
void Track::add(Element element, const Vec& element_end, double resolution) {
  if (std::exchange(owes_corner, false)) element.joint = Joint::corner;
  const bool is_short = element.curve ? element.curve->extent() < 2 * resolution
                                      : 4 * element.arc.reach < 6 * resolution;
  if (is_short || (!element.curve && is_gap(end, element.arc.start(), resolution))) {
    is_exact = false;
    if (norm(element_end - end) < 2 * resolution) {
      owes_corner = element.joint == Joint::corner;
      return;
    }
    element.curve = nullptr;
    element.arc = PlainArc{{}, unit(element_end - end), 0, is_short ? 0 : element.arc.bulge}.over(
        end, element_end);
  }
  elements.push_back(std::move(element));
  end = element_end;
}

void Track::finish(double resolution) {
  while (is_closed && !elements.empty() && !elements.back().curve &&
         is_gap(end, start, resolution)) {
    const Vec from = elements.back().arc.start();
    if (norm(start - from) >= 2 * resolution) {
      PlainArc& last = elements.back().arc;
      last = PlainArc{{}, unit(start - from), 0, last.bulge}.over(from, start);
      end = start;
    } else {
      elements.pop_back();
      end = from;
    }
  }
}

std::vector<Element> Track::reversed() const {
  std::vector<Element> result;
  result.reserve(elements.size());
  for (std::size_t i = elements.size(); i-- > 0;) {
    result.push_back({elements[i].arc.reversed(), nullptr,
                      elements[(i + 1) % elements.size()].joint, elements[i].is_fitted});
  }
  return result;
}

std::shared_ptr<const Chain> path_chain(const Curve& curve) {
  if (!is_bounded(curve))
    throw Error(ErrorCode::invalid_argument, "the curve is a ray or a line, which is unbounded");
  if (is_path(curve)) return Access::chain(curve);
  const Shape piece = shape_of(curve);
  const Path path = path_from({{piece}});
  // On its own, a Bezier curve that returns to its start still has two ends.
  if (std::holds_alternative<BezierShape>(piece)) unshared_chain(path).marks.unclosed = {0};
  return Access::chain(path);
}

bool is_circle_or_arc(const Shape& piece) {
  const auto* conic = std::get_if<ConicShape>(&piece);
  return conic != nullptr &&
         ((is_same(conic->u.x, conic->v.y) && is_same(conic->u.y, 0) && is_same(conic->v.x, 0)) ||
          geometry::is_circular(*conic));
}

std::vector<Track> tracks_of(const Chain& chain, const WorkingFrame& frame) {
  std::vector<Track> tracks;
  tracks.reserve(chain.subpath_ends.size());
  TrackReader reader(chain, frame);
  std::size_t begin = 0;
  for (const std::size_t end : chain.subpath_ends) {
    frequent_checkpoint();
    tracks.push_back(reader.read(std::exchange(begin, end), end,
                                 std::ranges::binary_search(chain.marks.unclosed, tracks.size())));
  }
  for (const Point& dot : chain.marks.dots) tracks.push_back(Track::from(frame.local(dot)));
  return tracks;
}

double rough_size(std::span<const Track> tracks) {
  Box box;
  const auto include = [&box](const Vec& point) { box.include(point.x, point.y); };
  for (const Track& track : tracks) {
    include(track.start);
    for (const Element& element : track.elements) {
      const int count = element.curve || element.arc.bulge != 0 ? 4 : 1;
      for (int i = 1; i <= count; ++i) {
        const double share = static_cast<double>(i) / count;
        include(element.curve ? element.curve->at(share) : element.arc.point((2 * share) - 1));
      }
    }
  }
  return std::max({box.max_x - box.min_x, box.max_y - box.min_y, 0.0});
}

bool has_curves(std::span<const Track> tracks) {
  return std::ranges::any_of(tracks, [](const Track& track) {
    return std::ranges::any_of(track.elements,
                               [](const Element& at) { return at.curve != nullptr; });
  });
}

void require_fit(std::span<const Track> tracks, double tolerance) {
  double count = 0;
  for (const Track& track : tracks) {
    for (const Element& element : track.elements)
      count += element.curve ? expected_arcs(*element.curve, tolerance) : 0;
  }
  require_pieces(count, "the tolerance");
}

double fit_curves(Track& track, const BiarcRequest& request) {
  std::vector<Element> given = std::exchange(track.elements, {});
  track.end = track.start;
  track.is_exact = track.owes_corner = false;
  double worst = 0;
  std::vector<FittedArc> arcs;
  for (Element& element : given) {
    if (!element.curve) {
      const Vec end = element.arc.end();
      track.add(std::move(element), end, request.resolution);
      continue;
    }
    arcs.clear();
    worst = std::max(worst, fit_biarcs({element.curve.get(), 1}, request, arcs));
    Joint joint = element.joint;
    for (const auto& [arc, end, is_second] : arcs) {
      track.add({arc, nullptr, is_second ? Joint::junction : joint, true}, end, request.resolution);
      joint = Joint::knot;
    }
  }
  track.finish(request.resolution);
  return worst;
}

}  // namespace truecurve::detail::offsets
