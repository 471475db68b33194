// A contour's subcurves, grouped by the piece of the input that they follow.
#pragma once

#include <span>
#include <vector>

#include "kernel/regions/subcurve.hpp"

namespace truecurve::detail {

/// Subcurves in a row, which may wrap round the end of a closed contour.
struct Run {
  std::span<const Subcurve> contour;
  std::size_t first = 0;
  std::size_t size = 0;

  const Subcurve& operator[](std::size_t i) const {
    return contour[first + i < contour.size() ? first + i : first + i - contour.size()];
  }
  [[nodiscard]] const Subcurve& front() const { return contour[first]; }
  [[nodiscard]] const Subcurve& back() const { return (*this)[size - 1]; }
};

/// Whether a contour goes on along one conic piece from one of its spans to the next.
inline bool follows_one_conic(const Subcurve& subcurve, const Subcurve& next) {
  return subcurve.span->is_angular && subcurve.span->chain == next.span->chain &&
         subcurve.span->links.piece == next.span->links.piece && subcurve.forward == next.forward &&
         subcurve.to.end() != SpanEnd::neither && !next.keeps_start();
}

/// Calls `visit` with each run along one piece. The last run of a closed contour takes in the first
/// if it leads on into it.
template <class Visit>
void for_each_run(std::span<const Subcurve> contour, bool is_closed, const Visit& visit) {
  const auto end_of_run = [&](std::size_t end) {
    do ++end;
    while (end < contour.size() && follows_one_conic(contour[end - 1], contour[end]));
    return end;
  };
  const bool wraps = is_closed && follows_one_conic(contour.back(), contour.front()) &&
                     end_of_run(0) < contour.size();
  const std::size_t start = wraps ? end_of_run(0) : 0;
  for (std::size_t begin = start, end = 0; begin < contour.size(); begin = end) {
    end = end_of_run(begin);
    visit(Run{contour, begin, end - begin + (end == contour.size() ? start : 0)});
  }
}

/// Whether the contour is a whole circle or ellipse of the input.
bool is_whole_conic(std::span<const Subcurve> contour);

}  // namespace truecurve::detail
