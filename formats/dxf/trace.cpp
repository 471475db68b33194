#include "formats/dxf/trace.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>

#include "kernel/regions/sort_without_repeats.hpp"
#include "predicates/checkpoint.hpp"

namespace truecurve::formats::dxf {
namespace {

double turn_of(Spot a, Spot b) { return (a.real() * b.imag()) - (a.imag() * b.real()); }

double distance_to_chord(Spot spot, Spot from, Spot to) {
  const Spot chord = to - from;
  const double square = inner(chord, chord);
  const double share = square > 0 ? std::clamp(inner(spot - from, chord) / square, 0.0, 1.0) : 0;
  return length_of(spot - from - (share * chord));
}

/// Whether the line through the first two spots parts the other two.
bool parts(Spot from, Spot to, Spot a, Spot b) {
  return (turn_of(to - from, a - from) > 0) != (turn_of(to - from, b - from) > 0);
}

detail::Box chord_box(Spot from, Spot to) {
  detail::Box box = box_round(from, 0);
  box.include(to.real(), to.imag());
  return box;
}

}  // namespace

detail::Box box_round(Spot spot, double radius) {
  return grown({spot.real(), spot.imag(), spot.real(), spot.imag()}, radius);
}

detail::Box grown(const detail::Box& box, double margin) {
  return {box.min_x - margin, box.min_y - margin, box.max_x + margin, box.max_y + margin};
}

double size_of(const detail::Box& box) {
  return std::max({0.0, box.max_x - box.min_x, box.max_y - box.min_y});
}

bool surrounds(const detail::Box& outer, const detail::Box& inner) {
  return outer.min_x < inner.min_x && outer.min_y < inner.min_y && outer.max_x > inner.max_x &&
         outer.max_y > inner.max_y;
}

void Trace::add(Spot spot) {
  if (!spots.empty()) {
    if (spot == spots.back()) return;
    length += length_of(spot - spots.back());
  }
  spots.push_back(spot);
  box.include(spot.real(), spot.imag());
}

void Trace::append(const Trace& other, bool forward) {
  const std::size_t count = other.spots.size();
  for (std::size_t i = 0; i < count; ++i) add(other.spots[forward ? i : count - 1 - i]);
}

Spot Trace::along(double distance, bool forward) const {
  const auto at = [&](std::size_t i) { return spots[forward ? i : spots.size() - 1 - i]; };
  for (std::size_t i = 1; i < spots.size(); ++i) {
    const Spot chord = at(i) - at(i - 1);
    const double step = length_of(chord);
    if (distance < step) return at(i - 1) + (chord * (distance / step));
    distance -= step;
  }
  return at(spots.size() - 1);
}

double Trace::distance_to(Spot spot) const {
  double least = length_of(spot - spots.front());
  for (std::size_t i = 1; i < spots.size(); ++i)
    least = std::min(least, distance_to_chord(spot, spots[i - 1], spots[i]));
  return least;
}

std::vector<Spot> Trace::samples() const {
  std::vector<Spot> result{spots.front()};
  for (std::size_t i = 1; i < spots.size() && length > 0; ++i) {
    const Spot chord = spots[i] - spots[i - 1];
    const int steps = 1 + static_cast<int>(32 * length_of(chord) / length);
    for (int step = 1; step <= steps; ++step)
      result.push_back(spots[i - 1] + (chord * (static_cast<double>(step) / steps)));
  }
  return result;
}

bool Trace::may_cross(const Trace& other, double margin) const {
  if (spots.size() != 2 || other.spots.size() != 2) return true;
  const auto is_aside = [margin](const Trace& line, const Trace& chord) {
    const Spot along = line.spots[1] - line.spots[0];
    const double first = turn_of(along, chord.spots[0] - line.spots[0]);
    const double second = turn_of(along, chord.spots[1] - line.spots[0]);
    return std::max(std::min(first, second), -std::max(first, second)) > margin * line.length;
  };
  return !is_aside(*this, other) && !is_aside(other, *this);
}

double Trace::signed_area() const {
  double twice = 0;
  for (std::size_t i = 2; i < spots.size(); ++i)
    twice += turn_of(spots[i - 1] - spots[0], spots[i] - spots[0]);
  return twice / 2;
}

bool Trace::encloses(Spot spot) const {
  bool is_inside = false;
  Spot from = spots.back();
  for (const Spot to : spots) {
    const bool ends_above = to.imag() > spot.imag();
    if ((from.imag() > spot.imag()) != ends_above &&
        (turn_of(to - from, spot - from) > 0) == ends_above)
      is_inside = !is_inside;
    from = to;
  }
  return is_inside;
}

TraceIndex::TraceIndex(std::span<const Trace* const> traces) {
  std::vector<detail::Box> boxes;
  for (std::size_t trace = 0; trace < traces.size(); ++trace) {
    const std::vector<Spot>& spots = traces[trace]->spots;
    for (std::size_t i = 1; i < spots.size(); ++i) {
      chords_.push_back({spots[i - 1], spots[i], trace});
      boxes.push_back(chord_box(spots[i - 1], spots[i]));
    }
  }
  tree_ = detail::BoxTree(boxes);
}

std::vector<std::size_t> TraceIndex::near(Spot spot, double radius) const {
  std::vector<std::size_t> found;
  tree_.for_each_meeting(box_round(spot, radius), [&](std::size_t i) {
    if (distance_to_chord(spot, chords_[i].from, chords_[i].to) <= radius)
      found.push_back(chords_[i].trace);
  });
  detail::sort_without_repeats(found);
  return found;
}

bool TraceIndex::has_near(Spot spot, double radius) const {
  detail::frequent_checkpoint();
  const detail::Box box = box_round(spot, radius);
  bool found = false;
  tree_.for_each_where([&](const detail::Box& other) { return !found && other.meets(box); },
                       [&](std::size_t i) {
                         found = distance_to_chord(spot, chords_[i].from, chords_[i].to) <= radius;
                       });
  return found;
}

bool TraceIndex::covers(const Trace& trace, double radius) const {
  const auto is_near = [&](Spot spot) { return has_near(spot, radius); };
  return is_near(trace.spots.front()) && std::ranges::all_of(trace.samples(), is_near);
}

bool TraceIndex::meets(const Trace& trace, double radius) const {
  bool found = has_near(trace.spots.front(), radius) || has_near(trace.spots.back(), radius);
  for (std::size_t i = 1; i < trace.spots.size() && !found; ++i) {
    const Spot from = trace.spots[i - 1];
    const Spot to = trace.spots[i];
    const detail::Box box = chord_box(from, to);
    tree_.for_each_where([&](const detail::Box& other) { return !found && other.meets(box); },
                         [&](std::size_t index) {
                           const Chord& chord = chords_[index];
                           found = parts(from, to, chord.from, chord.to) &&
                                   parts(chord.from, chord.to, from, to);
                         });
  }
  return found;
}

}  // namespace truecurve::formats::dxf
