#pragma once

#include <cstdint>

#include "kernel/regions/vertex.hpp"

namespace truecurve::detail {

/// Whether another contour passes through the point where a subcurve starts.
enum class Touching : std::uint8_t {
  none,
  touch,
  kept_touch,  ///< The boundary was split at all its touches, and they are to stay vertices.
};

/// A stretch of a span, in the order of travel. On a curved span both ends are vertices of that
/// span. On a straight one they are any vertices that lie on it, since a point fixes its parameter.
struct Subcurve {
  const Span* span = nullptr;
  Vertex from;
  Vertex to;
  std::uint32_t operand = 0;  ///< Of the operation that gave it.
  bool forward = true;        ///< Whether the span's parameter grows along it.
  Touching start = Touching::none;
  bool shares_start = false;  ///< With a neighbouring face of `divide`, which has a vertex there.

  static Subcurve whole(const Span& span) {
    return {&span, {span, SpanEnd::start}, {span, SpanEnd::finish}};
  }

  [[nodiscard]] const Vertex& lower() const { return forward ? from : to; }
  [[nodiscard]] const Vertex& upper() const { return forward ? to : from; }
  [[nodiscard]] bool is_span_end(const Vertex& vertex) const {
    return vertex.end() != SpanEnd::neither && &vertex.span() == span;
  }
  [[nodiscard]] bool is_whole() const { return is_span_end(from) && is_span_end(to); }
  /// Whether its start stays a vertex even if the contour merely goes on along one curve.
  [[nodiscard]] bool keeps_start() const { return shares_start || start == Touching::kept_touch; }
};

}  // namespace truecurve::detail
