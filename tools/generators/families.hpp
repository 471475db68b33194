// Named kinds of query, for auditing other libraries. docs/oracle.md describes each.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "tools/generators/choices.hpp"

namespace truecurve::fuzz {

/// When an audit takes a family that `--family` has not named.
enum class Use : std::uint8_t { always, with_its_op, when_named };

struct Family {
  std::string_view name;
  std::string_view op;
  /// The members of a query after its `op`; nothing if these choices do not suit.
  std::optional<std::string> (*draw)(Choices&);
  /// Those that are always used stay the same, so that a seed keeps its cases.
  Use use = Use::always;
};

std::span<const Family> families();

/// A query of docs/protocol.md. It depends on the three arguments alone.
std::string draw_query(const Family& family, std::uint64_t seed, std::uint64_t index);

}  // namespace truecurve::fuzz
