#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "tools/oracle/case_source.hpp"
#include "tools/oracle/standard.hpp"

namespace truecurve::tools {

/// A file name is empty if it was not given.
struct AuditArguments {
  std::vector<std::string> command;
  Selection selection;
  Standard standard;
  double timeout_seconds = 5;
  std::size_t keep = 3;
  bool accept = false;
  std::string corpus;
  std::string junit;
  std::string report;
};

/// Returns the exit status.
int run_audit(const AuditArguments& arguments);

}  // namespace truecurve::tools
