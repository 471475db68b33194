#pragma once

#include <string>

#include "formats/json/json_writer.hpp"
#include "tools/pair_search.hpp"

namespace truecurve::tools {

/// The report of `truecurve intersect --json`.
class ContactJson {
 public:
  ContactJson(const Scene& scene, const formats::AnswerDetail& detail);
  ContactJson(const ContactJson&) = delete;
  ContactJson& operator=(const ContactJson&) = delete;

  void add(const Meeting& meeting);
  /// To be called once.
  [[nodiscard]] std::string finish(const Summary& summary);

 private:
  const Scene* scene_;
  formats::AnswerDetail detail_;
  std::string text_;
  formats::JsonWriter json_{text_};
  std::string selves_;  ///< The elements of `self`.
  formats::JsonWriter selves_json_{selves_};
};

}  // namespace truecurve::tools
