#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <vector>

#include "kernel/curves/shape.hpp"

namespace truecurve::formats::dxf {

/// Finds curves made of exactly the same pieces, whatever their direction and start.
class Copies {
 public:
  /// Curves are numbered from 0 as they are added. Returns the number of the first like this one.
  std::size_t add(std::span<const detail::Shape> pieces);

 private:
  std::map<std::vector<std::vector<Number>>, std::size_t> firsts_;
  std::size_t count_ = 0;
};

}  // namespace truecurve::formats::dxf
