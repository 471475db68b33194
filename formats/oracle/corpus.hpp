// The regression file that docs/oracle.md describes. Errors name the file and the line.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "truecurve/check.hpp"

namespace truecurve::formats {

constexpr int corpus_version = 1;

/// A query to put to a library.
struct AuditCase {
  std::string id;
  std::string family;
  std::string query;  ///< An object that holds the operation and its operands, and nothing else.
  CheckOptions tolerances{};
  std::vector<std::string> known{};  ///< The faults that do not fail a run.
};

struct CorpusEntry {
  AuditCase test;
  std::string found;  ///< The fault that it was kept for.
  bool fragile = false;
  std::string claim{};  ///< The library's answer, if it could be judged.
  std::string asked{};  ///< The query with the tolerance that it was sent with, if any.
};

/// The query as it is sent: with an `id`, which is JSON text.
std::string with_id(std::string_view query, std::string_view id);
std::string with_tolerance(std::string_view query, double tolerance);
/// A name that depends on the query's text alone.
std::string corpus_id(std::string_view query);

/// A line with no `version` is read as a plain query. `usual` is for lines with no tolerance.
std::vector<AuditCase> read_corpus(const std::string& path, const CheckOptions& usual);

// These replace the file in one step, so it is always whole. Several processes may call them at
// once.

/// Makes the file if there is none, and otherwise checks that this release can add to it.
void prepare_corpus(const std::string& path);
/// Adds the case with its true answer, unless its query is there already. Returns whether it did.
bool add_to_corpus(const std::string& path, const CorpusEntry& entry);
/// Sets `known` on the lines that hold these queries.
void record_known(const std::string& path,
                  const std::map<std::string, std::vector<std::string>>& by_query);

}  // namespace truecurve::formats
