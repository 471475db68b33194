#pragma once

#include <array>
#include <string>
#include <vector>

#include "tools/pair_search.hpp"

namespace truecurve::tools {

/// The readable report of `truecurve intersect`.
class ContactTable {
 public:
  ContactTable(const Scene& scene, const formats::AnswerDetail& detail);

  void add(const Meeting& meeting);
  [[nodiscard]] std::string finish(const Summary& summary) const;

 private:
  struct Row {
    std::array<std::string, 8> cells;
    std::string notes;  ///< Whole lines, to go below the row.
  };

  [[nodiscard]] std::string value(const Real& real) const;
  [[nodiscard]] std::string exact_note(const char* name, const Real& real) const;

  const Scene* scene_;
  formats::AnswerDetail detail_;
  std::vector<Row> rows_;  ///< The heading comes first.
};

}  // namespace truecurve::tools
