// Kernel results as the JSON fields that docs/protocol.md describes.
#pragma once

#include <span>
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

/// Each writes an array of objects.
void write_contacts(JsonWriter& json, std::span<const Contact> contacts, PieceFields pieces,
                    const AnswerDetail& detail);
void write_overlaps(JsonWriter& json, std::span<const Overlap> overlaps, PieceFields pieces,
                    const AnswerDetail& detail);
void write_places(JsonWriter& json, std::span<const CurvePoint> places, bool on_path,
                  const AnswerDetail& detail);

/// Its polynomial and isolating interval, or null.
void write_algebraic(JsonWriter& json, const Real& value);

/// Adds members that hold real numbers to the open object: as doubles, then as decimals under
/// `digits` if those are asked for. `write_members` is given the function that writes one number.
template <class WriteMembers>
void write_reals(JsonWriter& json, const AnswerDetail& detail, WriteMembers write_members) {
  write_members([&](const Real& value) { json.number(value.to_double()); });
  if (detail.digits == 0) return;
  json.key("digits").begin_object();
  write_members([&](const Real& value) { json.string(value.to_decimal(detail.digits)); });
  json.end_object();
}

}  // namespace truecurve::formats
