// The cases of one run: generated, taken from drawings, or read from a corpus.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "formats/oracle/corpus.hpp"

namespace truecurve::tools {

struct Selection {
  std::vector<std::string> families;  ///< Empty for the usual ones.
  std::vector<std::string> ops;       ///< Empty for all.
  std::optional<std::size_t> count;
  std::uint64_t seed = 1;
  std::size_t shard = 1;
  std::size_t shards = 1;
  std::vector<std::string> drawings;
  std::string replay;
};

struct CaseSource {
  std::size_t size = 0;
  std::function<formats::AuditCase(std::size_t)> at;
};

/// Throws for an unknown name, and if there is no case in any shard.
CaseSource select_cases(const Selection& selection, const CheckOptions& tolerances);

/// Writes the queries to standard output.
void print_cases(const Selection& selection);
/// For --help.
std::string describe_families();

}  // namespace truecurve::tools
