#pragma once

#include <set>
#include <span>

#include "formats/dxf/document.hpp"

namespace truecurve::formats::dxf {

/// How many times an INSERT repeats its block each way. With no spacing, that is once.
struct Array {
  int columns = 1;
  int rows = 1;
};
Array array_of(const Record& insert);

/// Throws if drawing these would go past a limit. Returns the inserts that would go round a cycle
/// of blocks, and must not be drawn. It takes time in proportion to the file, not to the expansion.
std::set<const Entity*> check_expansion(std::span<const Entity> entities);

}  // namespace truecurve::formats::dxf
