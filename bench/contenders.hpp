// What truecurve and each peer can be asked. A solver goes from raw doubles to a result.
#pragma once

#include <ctime>
#include <optional>
#include <string_view>
#include <vector>

#include "bench/icons.hpp"
#include "bench/workloads.hpp"

namespace truecurve::bench {

inline double processor_seconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + (1e-9 * static_cast<double>(now.tv_nsec));
}

struct Answer {
  void add(double x, double y) {
    values.push_back(x);
    values.push_back(y);
  }
  /// For a solver that is not streamed: what it does from here on only serves the judge.
  void stop_clock() { seconds = processor_seconds() - started; }

  /// x and y of each intersection; the nearest point's parameter and distance; or an `Outline`.
  std::vector<double> values;
  bool by_filter = false;  ///< Whether truecurve's filter settled it.
  double started = 0;
  std::optional<double> seconds;
};

/// It throws if the library reports a failure.
template <class Input>
using Solver = void(const Input& input, Answer& answer);

/// A solver is null where the library has no such operation.
struct Contender {
  std::string_view name;
  bool is_exact = false;
  /// False if a second pass would be answered from a cache, or if it keeps its own time.
  bool can_stream = true;
  Solver<CubicPair>* cubics = nullptr;
  Solver<Degree10Pair>* degree_10 = nullptr;
  Solver<SegmentAndCubic>* line_cubic = nullptr;
  Solver<ConicPair>* conics = nullptr;
  Solver<CubicAndPoint>* nearest = nullptr;
  Solver<IconPair>* unite = nullptr;
};

/// What a point of the reference answer is.
enum class Role { inner, end, overlap };

}  // namespace truecurve::bench
