#include "bench/judges.hpp"

#include <algorithm>
#include <bitset>
#include <cmath>
#include <complex>
#include <utility>
#include <vector>

#include "bench/contenders.hpp"

namespace truecurve::bench {
namespace {

using Place = std::complex<double>;
using Places = std::vector<Place>;

constexpr double tolerance = 1e-4;

constexpr int samples = 256;
using Raster = std::array<std::bitset<samples>, samples>;

/// In units of the grid. The odd offset keeps round coordinates off the samples.
Place on_grid(Place place) { return (place * (samples / icon_side)) - Place(0.4142, 0.4142); }

/// Flips the samples to the right of an edge.
void flip_beyond(Raster& raster, Place from, Place to) {
  const auto first_after = [](double value) {
    return static_cast<std::size_t>(std::fmin(std::fmax(std::ceil(value), 0), samples));
  };
  from = on_grid(from);
  to = on_grid(to);
  if (from.imag() > to.imag()) std::swap(from, to);
  for (std::size_t row = first_after(from.imag()); row < first_after(to.imag()); ++row) {
    const double share = (static_cast<double>(row) - from.imag()) / (to - from).imag();
    raster[row] ^= std::bitset<samples>().set()
                   << first_after(std::lerp(from.real(), to.real(), share));
  }
}

Place place_on(std::span<const double> step, Place from, double t) {
  const double u = 1 - t;
  const Place first(step[1], step[2]);
  const Place second(step[3], step[4]);
  const auto verb = static_cast<Verb>(step[0]);
  if (verb == Verb::line) return (u * from) + (t * first);
  if (verb == Verb::cubic) {
    return (u * u * u * from) + (3 * u * t * ((u * first) + (t * second))) +
           (t * t * t * Place(step[5], step[6]));
  }
  const double middle = 2 * u * t * (verb == Verb::conic ? step[5] : 1);
  return ((u * u * from) + (middle * first) + (t * t * second)) / ((u * u) + middle + (t * t));
}

/// Adds an outline by the even-odd rule, which suits the result of every contender.
void flip_inside(Raster& raster, std::span<const double> outline) {
  constexpr int chords = 32;
  Place start;
  Place current;
  const auto line_to = [&](Place place) {
    flip_beyond(raster, std::exchange(current, place), place);
  };
  for (; !outline.empty(); outline = outline.subspan(step_size)) {
    if (static_cast<Verb>(outline[0]) == Verb::move) {
      line_to(start);
      current = start = {outline[1], outline[2]};
      continue;
    }
    const Place from = current;
    for (int i = 1; i <= chords; ++i)
      line_to(place_on(outline, from, static_cast<double>(i) / chords));
  }
  line_to(start);
}

}  // namespace

Verdict judge_points(std::span<const double> truth, std::span<const double> claim, double size) {
  Places inner;
  Places ends;
  for (; !truth.empty(); truth = truth.subspan(3)) {
    const auto role = static_cast<Role>(truth[2]);
    if (role == Role::overlap) return Verdict::unjudged;
    (role == Role::end ? ends : inner).emplace_back(truth[0], truth[1]);
  }
  Places claimed;
  for (; !claim.empty(); claim = claim.subspan(2)) claimed.emplace_back(claim[0], claim[1]);

  const auto near_one_of = [size](const Places& places) {
    return [&places, size](Place place) {
      return std::ranges::any_of(places, [&](Place other) {
        return std::abs(place - other) / std::max(size, std::abs(other)) <= tolerance;
      });
    };
  };
  std::erase_if(inner, near_one_of(ends));
  std::erase_if(claimed, near_one_of(ends));
  if (!std::ranges::all_of(inner, near_one_of(claimed)) ||
      !std::ranges::all_of(claimed, near_one_of(inner))) {
    return Verdict::wrong;
  }
  return inner.size() == claimed.size() ? Verdict::right : Verdict::miscounted;
}

Verdict judge_nearest(std::span<const double> truth, std::span<const double> claim, double size) {
  return std::abs(truth[1] - claim[1]) <= tolerance * size ? Verdict::right : Verdict::wrong;
}

Verdict judge_outline(std::span<const double> truth, std::span<const double> claim,
                      double /*size*/) {
  Raster differs{};
  flip_inside(differs, truth);
  flip_inside(differs, claim);
  for (std::size_t row = 1; row < differs.size(); ++row) {
    const std::bitset<samples> in_both = differs[row - 1] & differs[row];
    if ((in_both & (in_both << 1U)).any()) return Verdict::wrong;
  }
  return Verdict::right;
}

}  // namespace truecurve::bench
