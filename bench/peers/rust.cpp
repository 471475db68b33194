// kurbo and linesweeper, through the static library in rust/.
#include <stdexcept>

#include "bench/peers/peers.hpp"

extern "C" {
void kurbo_nearest(const double* curve, const double* point, double* out);
std::size_t kurbo_line_cubic(const double* line, const double* curve, double* out);
bool linesweeper_union(const double* a, std::size_t a_steps, const double* b, std::size_t b_steps,
                       void (*add)(void* context, const double* step), void* context);
}

namespace truecurve::bench {
namespace {

void rust_nearest(const CubicAndPoint& query, Answer& answer) {
  std::array<double, 2> out{};
  kurbo_nearest(query.curve.data(), query.point.data(), out.data());
  answer.add(out[0], out[1]);
}

void rust_line_cubic(const SegmentAndCubic& pair, Answer& answer) {
  std::array<double, 6> out{};
  const std::size_t count = kurbo_line_cubic(pair.a.data(), pair.b.data(), out.data());
  for (std::size_t i = 0; i < count; ++i) answer.add(out[2 * i], out[(2 * i) + 1]);
}

void rust_union(const IconPair& pair, Answer& answer) {
  const auto add = [](void* context, const double* step) {
    auto& outline = *static_cast<Outline*>(context);
    outline.insert(outline.end(), step, step + step_size);
  };
  const Outline& a = pair.a.outline;
  const Outline& b = pair.b.outline;
  if (!linesweeper_union(a.data(), a.size() / step_size, b.data(), b.size() / step_size, add,
                         &answer.values)) {
    throw std::runtime_error("linesweeper refused the paths");
  }
}

}  // namespace

Contender kurbo_peer() {
  return {.name = "kurbo", .line_cubic = rust_line_cubic, .nearest = rust_nearest};
}
Contender linesweeper_peer() { return {.name = "linesweeper", .unite = rust_union}; }

}  // namespace truecurve::bench
