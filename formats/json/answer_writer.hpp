// Kernel results as the JSON fields that docs/protocol.md describes.
#pragma once

#include <string_view>

#include "formats/json/json_writer.hpp"
#include "truecurve/intersect.hpp"

namespace truecurve::formats {

/// What an answer holds besides correctly rounded doubles.
struct AnswerDetail {
  int digits = 0;      ///< Adds decimals of so many digits; 0 for none.
  bool exact = false;  ///< Adds the parameters as algebraic numbers.
};

/// Which operands are paths, and so get `a_piece` or `b_piece`.
struct PieceFields {
  bool a = false;
  bool b = false;
};

std::string_view name_of(ContactKind kind);
std::string_view name_of(Stage stage);

/// These add members to the object that `json` has open, so that callers can add their own.
void write_contact_fields(JsonWriter& json, const Contact& contact, PieceFields pieces,
                          const AnswerDetail& detail);
void write_overlap_fields(JsonWriter& json, const Overlap& overlap, PieceFields pieces,
                          const AnswerDetail& detail);

}  // namespace truecurve::formats
