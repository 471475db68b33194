#pragma once

#include <string>
#include <variant>

#include "kernel/curves/shape.hpp"
#include "truecurve/error.hpp"

namespace truecurve::testing {

/// Exactly: "(0,0 1,2)" for a Bezier curve, "arc(start centre end)" for a conic, and "|" after
/// each subpath but the last.
inline std::string describe(const Curve& curve) {
  const auto text = [](const Point& p) { return p.x.to_string() + ',' + p.y.to_string(); };
  std::string result;
  for (const auto& subpath : detail::subpaths_of(curve)) {
    if (!result.empty()) result += '|';
    for (const detail::Shape& piece : subpath) {
      if (const auto* conic = std::get_if<detail::ConicShape>(&piece)) {
        result += "arc(" + text(detail::start_of(piece)) + ' ' + text(conic->center) + ' ' +
                  text(detail::end_of(piece)) + ')';
        continue;
      }
      result += '(';
      for (const Point& point : std::get<detail::BezierShape>(piece).points)
        result += text(point) + ' ';
      result.back() = ')';
    }
  }
  return result;
}

/// The message of the error that `action` throws; "no error" if there is none.
template <class Action>
std::string error_of(Action action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace truecurve::testing
